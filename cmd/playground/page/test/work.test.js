import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, describe, it } from "node:test";
import { drop, paste, press, shows, textOf } from "./actions.js";
import { launch, skip } from "./browser.js";

await describe("a user's work", { skip }, async () => {
  const site = await launch();
  after(() => site.close());

  /**
   * Opens another tab of the same browser.
   * @param {import("playwright-core").Page} page
   */
  async function anotherTab(page, fragment = "") {
    const tab = await page.context().newPage();
    await tab.goto(site.address + fragment);
    return tab;
  }

  await it("outlasts a reload and the tab, with the settings", async () => {
    const { page } = await site.open();
    await press(page, "header", "Large text");
    await press(page, "header", "Light / dark");
    await page.getByLabel("Base").selectOption("appel");
    await shows(page, "#dialect", "appel");
    await paste(page, "Program", "class Mine { }");
    await page.reload(); // before the address has followed
    await shows(page, "#source", "class Mine");
    await page.close();

    const later = await anotherTab(page);
    await shows(later, "#source", "class Mine");
    await shows(later, "#dialect", "appel");
    await later.locator("html.large[style*=dark]").waitFor();
  });

  await it("is not overwritten by a link, even one that is then edited", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class Mine { }");
    await page.goto(`${site.address}#text=class+Linked+{+}`);
    await shows(page, "#source", "class Linked");
    await page.getByRole("tab", { name: "Tokens" }).click();
    await shows(await anotherTab(page), "#source", "class Mine");

    await paste(page, "Program", "class Edited { }");
    await press(page, "#notice", "Back to my work");
    await shows(page, "#source", "class Mine");
    await press(page, "header", "Earlier work");
    await press(page, "#works li:has-text('class Edited')", "Open");
    await shows(page, "#source", "class Edited");
  });

  /** @param {import("playwright-core").Page} page */
  const listed = (page) => page.locator("#works code").allTextContents();

  await it("stays in the first tab when a second tab edits it", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class First { }");
    const other = await anotherTab(page);
    await shows(other, "#source", "class First");
    await paste(other, "Program", "class Second { }");
    await other.waitForFunction(() => /(?=.*First)(?=.*Second)/.test(Object.values(localStorage).join()));
    await other.waitForURL(/Second/); // The address follows after a pause, which would end amid the reloads.
    await page.reload();
    await shows(page, "#source", "class First");
    await other.reload();
    await shows(other, "#source", "class Second");
  });

  await it("stays in a tab that was asleep while another edited it", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class First { }");
    await page.goto("about:blank");
    await paste(await anotherTab(page), "Program", "class Second { }");
    await page.goBack();
    await shows(page, "#source", "class First");
    await press(page, "header", "Earlier work");
    assert.deepEqual((await listed(page)).sort(), ["class First { }", "class Second { }"]);
  });

  await it("is what the plain address opens if it was open last, and not an edited link", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class Mine { }");
    await paste(await anotherTab(page, "#text=class+Linked+{+}"), "Program", "class Edited { }");
    await shows(await anotherTab(page), "#source", "class Mine");

    const second = await anotherTab(page, "#text=class+Other+{+}");
    await press(second, "#notice", "Back to my work");
    await shows(second, "#source", "class Mine");
    await press(second, "header", "Earlier work");
    await press(second, "#works li:has-text('class Edited')", "Open");
    await shows(second, "#source", "class Edited");
    await page.close();
    await shows(await anotherTab(second), "#source", "class Edited");
  });

  await it("has its own address when it is opened, and Back and Forward go to it", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class Older { }");
    await press(page, "header", "Earlier work");
    await press(page, "#earlier", "Start anew");
    await shows(page, "#source", "class Counter");
    await paste(page, "Program", "class Newer { }");
    await press(page, "header", "Earlier work");
    await press(page, "#works li:has-text('class Older')", "Open");
    await shows(page, "#source", "class Older");
    assert.match(page.url(), /text=class\+Older/);
    await page.goBack();
    await shows(page, "#source", "class Newer");
    await page.goForward();
    await shows(page, "#source", "class Older");
  });

  await it("is listed once, by a name that can be changed, and comes back after Delete", async () => {
    const { page } = await site.open();
    // These are as a release has stored them.
    await page.evaluate(() => {
      const key = `minijava ${location.pathname} work `;
      localStorage.setItem(`${key}1-0.1`, "time=1&view=program&text=class+Twin+%7B+%7D");
      localStorage.setItem(`${key}2-0.2`, "time=2&view=program&pane=tokens&text=class+Twin+%7B+%7D");
      localStorage.setItem(`${key}3-0.3`, "time=3&view=program&text=a&grammar=S+%3D+id");
    });
    await press(page, "header", "Earlier work");
    assert.deepEqual(await listed(page), ["a", "class Twin { }"]);
    await shows(page, "#works li:first-child .badge", "its own grammar");

    const nameBox = page.locator("#works").getByLabel("Name").last();
    await nameBox.fill("Homework <1>");
    await press(page, "#works li:last-child", "Delete");
    await shows(page, "#works", "Deleted: Homework <1>");
    await press(page, "#works", "Undo");
    await page.reload();
    await shows(page, "#source", /^\d*a$/);
    await press(page, "header", "Earlier work");
    assert.equal(await nameBox.inputValue(), "Homework <1>");
    await press(page, "#works", "Delete");
    await page.reload();
    await press(page, "header", "Earlier work");
    assert.deepEqual(await listed(page), ["a"]);
  });

  await it("gets a warning when the browser has no room for it, and still outlasts a reload", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class Older { }");
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await paste(page, "Program", "class A { }");
    await shows(page, "#notice", "cannot keep this work");
    await page.reload();
    await shows(page, "#source", "class A { }");
    await shows(page, "#verdict", /^valid/);
  });

  await it("is opened from a file and saved under its name", async () => {
    const { page } = await site.open();
    const buffer = Buffer.from("\uFEFFclass Wide { } // é\r\n", "utf16le");
    const chooser = page.waitForEvent("filechooser");
    await press(page, "#source-bar", "Open");
    await (await chooser).setFiles({ name: "Wide.java", mimeType: "text/plain", buffer });
    await shows(page, "#verdict", /^valid/);

    await page.reload();
    await shows(page, "#source-bar .file-name", "Wide.java");
    const download = page.waitForEvent("download");
    await press(page, "#source-bar", "Save");
    const saved = await download;
    assert.equal(saved.suggestedFilename(), "Wide.java");
    assert.equal(readFileSync(await saved.path(), "utf8"), "class Wide { } // é\n");
  });

  await it("gives way to a dropped file, and comes back by undo", async () => {
    const { page } = await site.open({ text: "class Mine { }" });
    await drop(page, "#source .cm-content", Buffer.from("class Dropped { } // é", "latin1"));
    await shows(page, "#notice", "Windows-1252");
    assert.equal(await textOf(page, "#source"), "class Dropped { } // é");
    await page.keyboard.press("ControlOrMeta+z");
    assert.equal(await textOf(page, "#source"), "class Mine { }");
    const download = page.waitForEvent("download");
    await press(page, "#source-bar", "Save");
    assert.equal((await download).suggestedFilename(), "Program.java");

    await drop(page, "header", Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0]));
    await shows(page, "#notice", "no plain text");
    assert.equal(await textOf(page, "#source"), "class Mine { }");
  });
});
