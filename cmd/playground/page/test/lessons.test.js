import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { drop, paste, press, settles, shows } from "./actions.js";
import { launch, root, skip } from "./browser.js";

await describe("the lessons", { skip }, async () => {
  const site = await launch();
  after(() => site.close());

  await it("judge by a parser and its scanner, opened together", async () => {
    const { page } = await site.open();
    await page.getByRole("tab", { name: "Grammar", exact: true }).click();
    const files = ["appel.y", "appel.l"].map((name) => join(root, "docs/examples/grammars", name));
    await page.locator("#grammar-bar input[type=file]").setInputFiles(files);
    await paste(page, "Program", "class A { public static void main(String[] a) { x = 1 } }");
    await shows(page, "#diagnostics", "missing ';' after '1'");
    await shows(page, "#sets", "some_parameters");
  });

  await it("let the opening example be mended by its buttons, and give no advice in flags", async () => {
    const { page } = await site.open();
    await press(page, "#diagnostics", "Fix insert ';'");
    await press(page, "#diagnostics", "Switch on 'for'");
    await press(page, "#diagnostics", "Switch on 'increment'");
    await shows(page, "#verdict", /^valid/);
    await shows(page, "#dialect", "minijava,for");

    await paste(page, "Program", "class A { public static void main(String[] a) { } }\nclass B extends A { }");
    await shows(page, "#diagnostics .offer", "Switch");
    assert.doesNotMatch(await page.locator("body").innerText(), /--[a-z]/);
  });

  await it("show the place in the current rule, and nest operators by precedence", async () => {
    const { page } = await site.open({ text: "class A { void f() { x = 1 + 2 * 3; } }", pane: "descent" });
    await page.locator("#descent .row", { hasText: "accept 'A'" }).click();
    await shows(page, "#rule", /^Class += "class" id• "\{"/);
    await page.locator("#descent .row", { hasText: "accept '+'" }).click();
    await shows(page, "#open-rules", /Simple › Expr › Binop$/);
    await shows(page, "#rule", /^Binop += "\|\|" \| "&&" .* "\+"• \| "-"/);
    await page.locator("#descent .row", { hasText: "accept '*'" }).click();
    await shows(page, "#open-rules", /Simple › Expr › Expr › Binop$/);

    const rules = await page.locator("#descent .rule > :first-child").allTextContents();
    await page.getByRole("tab", { name: "Grammar" }).click();
    await page.getByRole("tab", { name: "FIRST and FOLLOW" }).click();
    await shows(page, "#sets", "Program");
    const shown = await page.locator("#sets th").allTextContents();
    assert.deepEqual(
      rules.filter((rule) => !shown.includes(rule)),
      [],
    );
  });

  await it("show the conflicts of a parser that has no scanner", async () => {
    const { page, errors } = await site.open({ text: "", pane: "grammar" });
    await shows(page, "#grammar", "Program");
    await paste(page, "Grammar file", "%token N\n%%\ne: e '+' e\n | e '*' e\n | N ;\n");
    await shows(page, "#grammar-diagnostics .message", "4 shift/reduce conflicts");
    await shows(page, "#grammar-diagnostics .detail", "N * N • + N");
    await shows(page, "#grammar-diagnostics .rewrite", "+ %left '*'");
    await shows(page, "#grammar-diagnostics .help .place", /^3:/);
    assert.deepEqual(errors, []);
  });

  await it("judge a program by an edited grammar, beside its sets and conflicts", async () => {
    const { page, errors } = await site.open({ text: "a + b + c", pane: "grammar" });
    await shows(page, "#grammar", "Program");
    await paste(page, "Grammar file", 'Sum = Sum "+" Sum | id .');
    await shows(page, "#verdict", /^valid/);
    await shows(page, "#sets tr", /^Sumid.*"\+"/);
    await page.getByRole("tab", { name: "Conflicts" }).click();
    await shows(page, "#conflicts", "Left recursion");
    await page.reload();
    await shows(page, "#verdict", /^valid/);

    await paste(page, "Grammar file", 'Sum = id { "-" id } .');
    await shows(page, "#verdict", "invalid");
    await paste(page, "Grammar file", 'Sum = id { "-" id .');
    await shows(page, "#grammar-diagnostics .place", /^1:/);
    await shows(page, "#verdict", "not judged");
    await press(page, "#grammar-bar", "Back to the dialect");
    await shows(page, "#dialect", /^minijava$/);
    await page.keyboard.press("ControlOrMeta+z");
    await shows(page, "#dialect", "edited grammar");
    assert.deepEqual(errors, []);
  });

  await it("fold and zoom a large tree", async () => {
    const text = readFileSync(join(root, "docs/examples/minijava/Tree.java"), "utf8").repeat(4);
    const { page, errors } = await site.open({ text });
    await page.locator("#outline .row").first().click();
    await shows(page, "#outline", /^Program\+\d+$/);
    await page.keyboard.press("Enter");
    await shows(page, "#outline", "MethodDecl");

    await page.getByRole("tab", { name: "Picture" }).click();
    const nodes = page.locator("#tree-picture .node");
    await shows(page, "#tree-picture .node", /\+\d/);
    const count = await nodes.count();
    await nodes.filter({ hasText: /\+\d/ }).first().click();
    await nodes.nth(count).waitFor();

    const width = async () => (await page.locator("#tree-picture svg").boundingBox())?.width ?? 0;
    const before = await width();
    await press(page, "#tree-picture", "Zoom in");
    assert.ok((await width()) > before * 1.2);
    await press(page, "#tree-picture", "Fit");
    assert.ok((await width()) < 640);
    assert.deepEqual(errors, []);
  });

  await it("go through the subset construction and minimisation with the pictures lit", async () => {
    const { page, errors } = await site.open({ view: "automata", language: "ab", stage: "dfa" });
    await shows(page, "#automaton-picture .node", "C");
    await press(page, "#working-steps", "Start");
    assert.deepEqual(await page.locator("#automaton-picture .node.made text").allTextContents(), ["A"]);
    await press(page, "#working-steps", "Next");
    assert.deepEqual(await page.locator("#automaton-picture .node.made text").allTextContents(), ["A", "B"]);
    await shows(page, "#automaton-picture .edge.made", "a");
    await shows(page, "#given-picture .node.lit", "0");
    await shows(page, "#given-picture .node.reached", "1");

    await press(page, "#board", "Inputs");
    await paste(page, "Expression or table", "(a|b)*abb");
    await page.getByRole("tab", { name: "Minimal" }).click();
    await page.locator("#working .row", { hasText: "split" }).first().click();
    await shows(page, "#given-picture .node.lit", "D");
    await shows(page, "#given-picture .node.reached", "E");
    assert.deepEqual((await page.locator("#given-picture .node.apart text").allTextContents()).sort(), ["A", "B", "C"]);
    await shows(page, "#given-picture .key:has(.apart)", "do not");
    await shows(page, "#state-count", "4 states");
    assert.deepEqual(errors, []);
  });

  await it("keep every mark of a state in minimisation, show what merges, and drop the example's comparison", async () => {
    const { page } = await site.open({ view: "automata", language: "ab|ac*" });
    await shows(page, "#comparison", "second");
    await press(page, "#working-steps", "Start");
    await page.locator("#comparison").waitFor({ state: "hidden" });
    const circles = page.locator("#given-picture .node.lit").first().locator("ellipse");
    const fills = await circles.evaluateAll((all) => all.map((circle) => getComputedStyle(circle).fill !== "none"));
    assert.deepEqual(fills, [true, false]);

    await page.locator("#working .row", { hasText: "split" }).first().click();
    const ring = page.locator("#given-picture .node.reached.apart ellipse:last-of-type").first();
    const plainRing = page.locator("#given-picture .node.reached:not(.apart) ellipse:last-of-type").first();
    /** @param {Element} circle */
    const strokeOf = (circle) => getComputedStyle(circle).stroke;
    assert.equal(await ring.evaluate(strokeOf), await plainRing.evaluate(strokeOf));

    await press(page, "#board", "Inputs");
    await paste(page, "Expression or table", "(a|b)*abb");
    await shows(page, "#state-count", "4 states");
    await page.locator("#working .row", { hasText: "stable: {A,C}" }).click();
    await shows(page, "#given-picture .key", "merge");
    assert.deepEqual((await page.locator("#given-picture .node.lit text").allTextContents()).sort(), ["A", "C"]);
  });

  await it("light the part that a step of the NFA or the direct construction names, by the arrow keys", async () => {
    const { page } = await site.open({ view: "automata", language: "ab*", stage: "nfa", working: "0" });
    /** @param {string} selector */
    const labels = (selector) => page.locator(`${selector} text`).allTextContents();
    await shows(page, "#automaton-picture .node.lit", "1");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
    await shows(page, "#sentence", "b*: from 1 to 4");
    assert.deepEqual((await labels("#automaton-picture .node.lit")).sort(), ["1", "2", "3", "4"]);

    await page.getByRole("tab", { name: "Direct" }).click();
    await page.locator("#working .row", { hasText: "follow(1)" }).click();
    await shows(page, "#given-picture .node.lit", "1: a");
    assert.deepEqual((await labels("#given-picture .node.reached")).sort(), ["2: b", "3: #"]);
  });

  await it("judge a string as it is typed, take ε, and find no fault with an empty box", async () => {
    const { page } = await site.open({ view: "automata", language: "(ab)*", input: "" });
    for (const [input, verdict] of Object.entries({ a: "rejected", ab: "accepted", abb: "rejected", ε: "accepted" })) {
      await page.getByLabel("Try a string").fill(input);
      await shows(page, "#outcome", verdict);
    }
    await page.getByRole("textbox", { name: "Expression or table" }).fill("");
    await shows(page, "#automaton-picture", "Type an expression");
    assert.equal(await page.locator("#automata .diagnostics li").count(), 0);
  });

  await it("show that long work is under way", async () => {
    const { page } = await site.open({ view: "automata" });
    await shows(page, "#automaton-picture .node", "E");
    await settles(page);
    // The question is held back, so that the work is long on any machine.
    await page.evaluate(() => {
      Worker.prototype.postMessage = () => undefined;
    });
    await paste(page, "Expression or table", "ab");
    await shows(page, "#busy", "Working");
  });

  await it("place a mistake in the second language, and take a JFLAP file for it", async () => {
    const { page } = await site.open({ view: "automata", language: "a*", other: "ab)" });
    await shows(page, "#other-diagnostics .place", "1:3");
    await shows(page, "#other .cm-lintRange-error", ")");
    const state = '<state id="0" name="q0"><initial/><final/></state>';
    const loop = "<transition><from>0</from><to>0</to><read>a</read></transition>";
    await drop(page, "#other", Buffer.from(`<structure><type>fa</type>${state}${loop}</structure>`));
    await shows(page, "#comparison", /equal|same/);
  });
});
