import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { drop, paste, press, shows, textOf } from "./actions.js";
import { launch, root, skip } from "./browser.js";

await describe("an editor", { skip }, async () => {
  const site = await launch();
  after(() => site.close());

  await it("indents a program as it is typed, and adds no bracket or quote that was not typed", async () => {
    const { page } = await site.open({ text: "", pane: "grammar", language: "" });
    await page.getByRole("textbox", { name: "Program" }).focus();
    await page.keyboard.type("class A {\nint f() {\nreturn 1;\n}\n}");
    assert.equal(await textOf(page, "#source"), "class A {\n    int f() {\n        return 1;\n    }\n}");

    const typed = '[^"]* \\[[0-9]+';
    await shows(page, "#grammar", "Program");
    await page.getByRole("textbox", { name: "Grammar file" }).press("ControlOrMeta+a");
    await page.keyboard.type(typed);
    assert.equal(await textOf(page, "#grammar"), typed);
    await page.getByRole("tab", { name: "Automata" }).click();
    await page.getByRole("textbox", { name: "Expression or table" }).pressSequentially(typed);
    assert.equal(await textOf(page, "#language"), typed);
  });

  await it("is not shifted by a bracket that is left open, or by one in a comment or a string", async () => {
    const { page } = await site.open({ text: "" });
    const lines = [
      "class A { // }",
      "    // see (",
      "    /* { */",
      '    f("{",',
      "    g(",
      "    if (a {",
      "    }",
      "}",
    ];
    await page.getByRole("textbox", { name: "Program" }).focus();
    await page.keyboard.type(lines.map((line) => line.trim()).join("\n"));
    assert.equal(await textOf(page, "#source"), lines.join("\n"));
  });

  await it("takes a spec just as it is typed", async () => {
    const { page } = await site.open({ view: "scanner", spec: "", sample: "a" });
    const spec = "%{\n  int n; \n%}\n%%\na return A;\n";
    await page.getByRole("textbox", { name: "Scanner spec" }).focus();
    await page.keyboard.type(spec);
    assert.equal(await textOf(page, "#spec"), spec);
    await shows(page, "#matches .row", "A");
  });

  await it("marks the word that is found or double-clicked, and keeps it in the next tab", async () => {
    const { page } = await site.open({ text: "class Abc{int count;}", pane: "tokens" });
    await shows(page, "#tokens .row", "count");
    await page.locator("#source .keyword", { hasText: "class" }).dblclick();
    await shows(page, "#tokens .found", "class");
    await press(page, "#source-bar", "Find");
    await page.keyboard.type("count\n");
    await shows(page, "#tokens .found", "count");
    await page.getByRole("tab", { name: "Tree" }).click();
    await shows(page, "#outline .found", "count");
    await page.getByRole("tab", { name: "Picture" }).click();
    await shows(page, "#tree-picture .node.reached", "count");
    await page.getByRole("tab", { name: "Tokens" }).click();
    await shows(page, "#tokens .found", "count");
  });

  await it("applies one fix for a double click", async () => {
    const { page } = await site.open({ text: "class A {\nint a\nint b\n}" });
    await shows(page, "#diagnostics .place", /^3:/);
    await page.locator("#diagnostics .fix").first().hover();
    await page.mouse.down();
    await page.mouse.up();
    await page.locator("#diagnostics li").nth(1).waitFor({ state: "detached" });
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await page.locator("#diagnostics .fix").dispatchEvent("click", { detail: 2 }); // wherever it is now
    assert.equal(await textOf(page, "#source"), "class A {\nint a;\nint b\n}");
  });

  await it("joins a parser and a scanner that come one by one, and gives the lines of each file", async () => {
    const text = "class A { public static void main(String[] a) { x = 1; } }";
    const { page } = await site.open({ text, pane: "grammar" });
    /** @param {string} name */
    const example = (name) => readFileSync(join(root, "docs/examples/grammars", name));
    await shows(page, "#grammar", "Program");
    await drop(page, "#features", example("appel.y"), "appel.y");
    await shows(page, "#diagnostics", "needs its scanner");
    assert.equal(await textOf(page, "#source"), text);

    await drop(page, "#grammar", Buffer.from("%%\n[a return A;\n"), "broken.l");
    await shows(page, "#grammar-diagnostics .place", "broken.l:2:1");
    for (const name of ["appel.l", "appel.y"]) {
      await paste(page, "Program", "?");
      await drop(page, "#grammar", example(name), name);
      await shows(page, "#verdict", "invalid");
      await paste(page, "Program", text);
      await shows(page, "#verdict", /^valid/);
    }
    await drop(page, "#grammar", Buffer.from("S = id ."), "own.ebnf");
    await shows(page, "#grammar-bar .file-name", "own.ebnf");
    assert.equal(await textOf(page, "#grammar"), "S = id .");
  });
});
