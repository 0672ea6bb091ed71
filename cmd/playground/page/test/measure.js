// Times the diagnostics of a long program, and takes a screenshot of each view into the folder that is its argument.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launch, root } from "./browser.js";

const site = await launch();

const example = readFileSync(join(root, "docs/examples/minijava/Tree.java"), "utf8");
const text = example.repeat(Math.ceil(1000 / example.trimEnd().split("\n").length));
const { page } = await site.open({ text });
await page.locator("#verdict.valid").waitFor();
await page.getByRole("textbox", { name: "Program" }).focus();
await page.keyboard.press("ControlOrMeta+End");
await page.keyboard.type("class Z { int n; }");
await page.keyboard.press("ArrowLeft");
await page.keyboard.press("ArrowLeft");
/** @type {[number[], number[]]} */
const times = [[], []];
for (let round = 0; round < 42; round++) {
  await page.waitForTimeout(800);
  const elapsed = page.evaluate(
    () =>
      /** @type {Promise<number>} */ (
        new Promise((done) => {
          let start = 0;
          addEventListener("keydown", () => (start = performance.now()), { once: true, capture: true });
          new MutationObserver(() => done(performance.now() - start)).observe(
            document.querySelector("#verdict") ?? document,
            { childList: true },
          );
        })
      ),
  );
  await page.waitForTimeout(50);
  await page.keyboard.press(round % 2 === 0 ? "Backspace" : ";");
  times[round % 2]?.push(await elapsed);
}
const [slip, valid] = times.map((each) => each.sort((a, b) => a - b)[each.length >> 1]?.toFixed(0) ?? "");
console.log(
  `From a key to the diagnostics of ${text.split("\n").length} lines, median: ${slip ?? ""} ms with a slip, ${valid ?? ""} ms when valid`,
);

const ambiguous = 'Sum = Sum "+" Sum | Sum "*" Sum | "(" Sum ")" | number .\n';
/** @type {Record<string, Record<string, string>>} */
const views = {
  tree: {},
  tokens: { pane: "tokens" },
  picture: { pane: "picture" },
  descent: { pane: "descent", descent: "34" },
  grammar: { pane: "grammar", dialect: "minijava,for" },
  sets: { pane: "grammar", beside: "sets", grammar: ambiguous, text: "1 + 2 *" },
  conflicts: { pane: "grammar", beside: "conflicts" },
  "large-tree": { pane: "picture", text: example },
  subsets: { view: "automata", stage: "dfa", working: "3", other: "(a|b*" },
  splitting: { view: "automata", working: "1" },
  direct: { view: "automata", stage: "direct", working: "18" },
  minimal: { view: "automata", step: "3" },
  nfa: { view: "automata", stage: "nfa", step: "2" },
  scanner: { view: "scanner" },
};
/** @type {Record<string, import("playwright-core").BrowserContextOptions>} */
const looks = { light: {}, dark: { colorScheme: "dark" }, narrow: { viewport: { width: 380, height: 740 } } };
for (const [view, state] of Object.entries(views)) {
  for (const [look, options] of Object.entries(looks)) {
    const { page } = await site.open(state, options);
    await page.locator(":is(.row, .node, #grammar .cm-gutter):visible").first().waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: join(process.argv[2] ?? ".", `${view}-${look}.png`), fullPage: true });
    await page.close();
  }
}
await site.close();
