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

  await it("is kept for each of two tabs, until it is deleted", async () => {
    const { page } = await site.open();
    await paste(page, "Program", "class Both { }");
    const other = await anotherTab(page);
    await shows(other, "#source", "class Both");
    await paste(other, "Program", "class Second { }");
    await page.waitForFunction(() => Object.values(localStorage).join().includes("Second"));
    await paste(page, "Program", "class First { }");
    await press(page, "header", "Earlier work");
    assert.deepEqual(await page.locator("#works code").allTextContents(), ["class First { }", "class Second { }"]);

    page.once("dialog", (question) => void question.accept());
    await press(page, "#works", "Delete");
    await press(page, "#earlier", "Start anew");
    await shows(page, "#source", "class Counter");
    await press(page, "header", "Earlier work");
    assert.deepEqual(await page.locator("#works code").allTextContents(), ["class First { }"]);
  });

  await it("gets a warning when the browser has no room for it", async () => {
    const { page } = await site.open();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await paste(page, "Program", "class A { }");
    await shows(page, "#notice", "cannot keep this work");
    await shows(page, "#verdict", /^valid/);
  });

  await it("is opened from a file and saved under its name", async () => {
    const { page } = await site.open();
    const buffer = Buffer.from("\uFEFFclass Wide { } // é\r\n", "utf16le");
    const chooser = page.waitForEvent("filechooser");
    await press(page, "#source-bar", "Open");
    await (await chooser).setFiles({ name: "Wide.java", mimeType: "text/plain", buffer });
    await shows(page, "#verdict", /^valid/);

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

    await drop(page, "header", Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0]));
    await shows(page, "#notice", "no plain text");
    assert.equal(await textOf(page, "#source"), "class Mine { }");
  });

  await it("is indented and has its brackets closed as it is typed", async () => {
    const { page } = await site.open({ text: "" });
    await page.getByRole("textbox", { name: "Program" }).focus();
    await page.keyboard.type("class A {\nvoid f() {\ng(a[1]);\nh(");
    assert.equal(await textOf(page, "#source"), "class A {\n    void f() {\n        g(a[1]);\n        h()\n    }\n}");

    await paste(page, "Program", "class A {\n    void f() {\n        g();");
    await page.keyboard.type("\n}\n}");
    assert.equal(await textOf(page, "#source"), "class A {\n    void f() {\n        g();\n    }\n}");
  });
});
