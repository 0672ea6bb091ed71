import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { press, shows, textOf } from "./actions.js";
import { launch, skipFirefox } from "./browser.js";

await describe("Firefox", { skip: skipFirefox }, async () => {
  const site = await launch("firefox");
  after(() => site.close());

  await it("shows an error as it is typed, applies its fix, draws the tree and keeps the work", async () => {
    const { page, errors } = await site.open({ text: "" });
    await page.getByRole("textbox", { name: "Program" }).click();
    await page.keyboard.type("class A {\nint n\n}");
    await press(page, "#diagnostics", "Fix insert ';'");
    await shows(page, "#verdict", /^valid/);
    await page.getByRole("tab", { name: "Picture" }).click();
    await shows(page, "#tree-picture .node", "FieldDecl");
    await page.reload();
    await shows(page, "#verdict", /^valid/);
    assert.equal(await textOf(page, "#source"), "class A {\n    int n;\n}");
    assert.deepEqual(errors, []);
  });

  await it("steps an automaton and runs a scanner", async () => {
    const { page, errors } = await site.open({ view: "automata", sample: "10..5" });
    await shows(page, "#automaton-picture .node", "E");
    await press(page, "#working-steps", "Start");
    await press(page, "#working-steps", "Next");
    await shows(page, "#given-picture .node.lit", "D");
    await page.getByRole("tab", { name: "Scanner" }).click();
    await shows(page, "#matches .backup", 'after "10."');
    assert.deepEqual(errors, []);
  });
});
