import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { after, describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { paste, press, settles, shows } from "./actions.js";
import { launch, root, skip } from "./browser.js";

const adviceInFlags = /: try --dialect=.*| \(--max-errors.*/;

await describe("the playground", { skip }, async () => {
  const site = await launch();
  after(() => site.close());

  await it("opens on an example, from its own folder and within 3 MB", async () => {
    const { page, loaded } = await site.open();
    await shows(page, "#diagnostics", "missing ';'");
    assert.deepEqual(
      loaded.filter((url) => !url.startsWith(site.address) || url.includes("picture")),
      [],
    );
    const sizes = loaded.map(
      (url) => gzipSync(readFileSync(join(root, "site", url === site.address ? "index.html" : basename(url)))).length,
    );
    assert.ok(loaded.some((url) => url.endsWith(".wasm")) && sizes.reduce((a, b) => a + b) < 3e6, sizes.join());
  });

  await it("shows an error as it is typed, and applies its fix by keyboard", async () => {
    const { page, errors } = await site.open({ text: "" });
    await page.getByRole("textbox", { name: "Program" }).focus();
    await page.keyboard.type("/* é😀 */ class A { int n }");
    await shows(page, "#diagnostics", "missing ';' after this field");
    await page.locator(".cm-lintPoint").waitFor({ state: "attached" });
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await shows(page, "#verdict", /^valid/);
    await shows(page, "#source", "class A { int n; }");
    await shows(page, "#source .keyword", "class");
    await paste(page, "Program", "class A { void f() { x = a b; } }");
    await shows(page, ".fix.guess", /^Guess.*\?$/);
    assert.deepEqual(errors, []);
  });

  await it("gives the diagnostics of the command line", async () => {
    const { page } = await site.open();
    const folder = join(root, "parser/testdata/minijava");
    for (const name of readdirSync(folder)) {
      const text = readFileSync(join(folder, name), "utf8");
      const { stderr } = spawnSync(join(root, "bin/minijava"), ["-"], { input: text, encoding: "utf8" });
      const wanted = [...stderr.matchAll(/^<stdin>:?(\d+:\d+)?: (.*) \[[\w-]+\]$/gm)].map((match) =>
        `${match[1] ?? ""} ${match[2] ?? ""}`.replace(adviceInFlags, ""),
      );
      await paste(page, "Program", "class A { }");
      await shows(page, "#verdict", /^valid/);
      await paste(page, "Program", text);
      await shows(page, "#verdict", "invalid");
      const got = await page
        .locator("#diagnostics li")
        .evaluateAll((items) =>
          items.map((item) =>
            [".place", ".severity", ".message"].map((part) => item.querySelector(part)?.textContent.trim()).join(" "),
          ),
        );
      assert.deepEqual(got, wanted, name);
    }
  });

  await it("ties tokens, nodes and steps to their text", async () => {
    const { page } = await site.open({ text: "class Abc { int count; }", pane: "tokens" });
    await page.locator("#tokens .row", { hasText: "count" }).hover();
    await shows(page, "#source .lit", /^count$/);
    await page.locator("#source .keyword", { hasText: "int" }).hover();
    await shows(page, "#tokens [aria-selected]", "int");
    await page.getByRole("tab", { name: "Picture" }).click();
    await page.locator("#tree-picture .node", { hasText: "Abc" }).hover();
    await shows(page, "#source .lit", /^Abc$/);
    await page.getByRole("tab", { name: "Descent" }).click();
    await shows(page, "#open-rules", "Program");
    for (let step = 0; step < 3; step++) await page.getByRole("button", { name: "Next" }).click();
    await shows(page, "#descent [aria-selected]", "accept 'Abc'");
  });

  await it("changes the grammar with the features, and carries all of it in a link", async () => {
    const markup = `class A { void f() { for (;;) g("<img src=x onerror=alert(1)>"); } }`;
    const { page } = await site.open({ text: markup, pane: "grammar" });
    await shows(page, "#verdict", "invalid");
    await page.getByLabel("for", { exact: true }).check();
    await shows(page, "#grammar .lit", '"for"');
    await page.getByRole("tab", { name: "Picture" }).click();
    await page.getByRole("button", { name: "Copy link" }).click();
    const { page: shared } = await site.open(
      Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1))),
    );
    await shows(shared, "#verdict", /^valid/);
    await shows(shared, "#tree-picture svg", "<img src=x");
    assert.equal(await shared.locator("#dialect").textContent(), "minijava,for");
    assert.equal(await shared.locator("img[src=x]").count(), 0);
  });

  await it("opens a link that a release wrote", async () => {
    const link = new URL(readFileSync(join(root, "tests/testdata/released/playground-link.txt"), "utf8"));
    const { page, errors } = await site.open(link.hash.slice(1));
    await shows(page, "#verdict", /^valid/);
    await shows(page, "#source", 'for (;;) g("é & 100%", a + b);');
    await shows(page, "#grammar", '"for"');
    assert.equal(await page.locator("#dialect").textContent(), "minijava,for,no-divide");
    assert.deepEqual(errors, []);
  });

  await it("steps an automaton, compares it and saves it", async () => {
    const { page } = await site.open({ view: "automata", input: "abb" });
    await press(page, "#inputs", "Step through it");
    for (const state of ["A", "B", "D"]) {
      await shows(page, "#automaton-picture .node.lit", state);
      await press(page, "#input-steps", "Next");
    }
    await shows(page, "#sentence", "accepted");
    await shows(page, "#working", "stable:");
    await shows(page, "#comparison", '"bb" is in the second');
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press(page, "#automaton-picture", "Save as SVG"),
    ]);
    assert.match(readFileSync(await download.path(), "utf8"), /<svg.*>E<\/text>/s);
    await press(page, "#board", "Inputs");
    await paste(page, "Expression or table", "state a\n=>P Q\nQ* -");
    await shows(page, "#table", "{Q}");
  });

  await it("shows a scanner's tokens and backing up", async () => {
    const { page } = await site.open({ view: "scanner", sample: "10..5" });
    await shows(page, "#matches .backup", 'after "10."');
    await page.locator("#matches .row", { hasText: "RANGE" }).hover();
    await shows(page, "#spec .lit", '".."');
    await page.getByRole("button", { name: "JFlex example" }).click();
    await shows(page, "#matches", "OTHER");
  });

  await it("gives a message for a blow-up, a huge paste or a wrong link, and goes on", async () => {
    const { page, errors } = await site.open({
      view: "automata",
      language: "(a|b)*a(a|b){40}",
      other: "",
      dialect: "apel",
      pane: "x",
      step: "x",
    });
    await shows(page, "#language-diagnostics", /limit|was stopped/);
    await page.getByRole("tab", { name: "Program" }).click();
    await shows(page, "#diagnostics", "appel");
    await page.getByLabel("Base").selectOption("minijava");
    await paste(page, "Program", "class A { }\n".repeat(100_000));
    await shows(page, "#diagnostics", "limit of 1 MiB");
    await paste(page, "Program", `class A { void f() { x = ${"(".repeat(9000)}`);
    await shows(page, "#diagnostics", /deeply nested|file ends/);
    await paste(page, "Program", "class A { }");
    await shows(page, "#verdict", /^valid/);
    assert.deepEqual(errors, []);
  });

  await it("says so if its WebAssembly does not arrive, and fills in once it does", async () => {
    const { page } = await site.open();
    await page.context().route("**/minijava.wasm", (route) => route.fulfill({ body: "<html>Sign in first</html>" }));
    await page.reload();
    await shows(page, "#notice", "minijava.wasm has not arrived whole");
    assert.doesNotMatch(await page.locator("body").innerText(), /CompileError/);
    await page.context().unrouteAll();
    await shows(page, "#diagnostics", "missing ';'");
    await page.getByLabel("Base").selectOption("appel");
    assert.equal(await page.locator("#notice").textContent(), "");
  });

  await it("fits a narrow screen", async () => {
    for (const view of ["program", "automata", "scanner"]) {
      const { page } = await site.open({ view }, { viewport: { width: 360, height: 700 } });
      await shows(page, `#${view} .row`, /./);
      await settles(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, view);
    }
  });
});
