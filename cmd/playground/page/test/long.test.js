import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { press, shows } from "./actions.js";
import { launch, skip } from "./browser.js";

/**
 * Returns a class whose one method has so many statements, each on a line of its own.
 * @param {number} count
 */
function programOf(count) {
  const statements = Array.from({ length: count }, (_, i) => `    v${i} = v${i} + a.b(${i}) * 2;\n`);
  return `class A {\n  void f() {\n${statements.join("")}  }\n}\n`;
}

await describe("a long program", { skip }, async () => {
  const site = await launch();
  after(() => site.close());

  await it("can be searched, and the descent can be sent to what was found", async () => {
    const { page, errors } = await site.open({ text: programOf(600), pane: "descent" });
    await shows(page, "#descent", "Later rows");
    await press(page, "#source-bar", "Find");
    await page.keyboard.type("v599 + ");
    await page.keyboard.press("Enter");
    await shows(page, "#source .cm-searchMatch-selected", "v599");
    await press(page, "#descent-steps", "To the cursor");
    await shows(page, "#descent [aria-selected]", "accept 'v599'");
    await shows(page, "#descent", "accept '599'");
    assert.deepEqual(errors, []);
  });

  await it("keeps the node that a click has found, while the pointer crosses other text", async () => {
    const { page } = await site.open({ text: programOf(25) });
    await shows(page, "#outline", "v24");
    await page.locator("#source .number", { hasText: /^24$/ }).click();
    await page.locator("#source .keyword", { hasText: "class" }).hover();
    await page.locator("#panes").hover();
    const found = page.locator("#outline .found[aria-selected]");
    assert.match((await found.textContent()) ?? "", /24/);
    const [row, list] = [await found.boundingBox(), await page.locator("#outline").boundingBox()];
    assert.ok(row && list && row.y > list.y && row.y < list.y + list.height);
  });

  await it("has a block of 100 statements opened in the picture", async () => {
    const { page } = await site.open({ text: programOf(100), pane: "picture" });
    const nodes = page.locator("#tree-picture .node");
    await nodes.filter({ hasText: /Block.*\+\d/s }).click();
    await nodes.filter({ hasText: "AssignStmt" }).nth(99).waitFor({ state: "attached" });
  });

  await it("leaves room for a scanner's matches beside many errors, and shows a token whole after yymore", async () => {
    const spec = "%%\na yymore();\nb return B;\n";
    const { page } = await site.open({ view: "scanner", spec, sample: `aab${"?b".repeat(30)}` });
    await shows(page, "#matches .row", /^1:1B"aab"$/);
    const [matches, errors] = [page.locator("#matches"), page.locator("#sample-diagnostics")];
    assert.ok(((await matches.boundingBox())?.height ?? 0) > 2 * ((await errors.boundingBox())?.height ?? Infinity));
  });
});
