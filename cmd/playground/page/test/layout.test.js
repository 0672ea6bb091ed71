import assert from "node:assert/strict";
import { join } from "node:path";
import { after, describe, it } from "node:test";
import { press, settles, shows } from "./actions.js";
import { launch, skip } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */

const screens = [
  { width: 1024, height: 768, isLarge: true },
  { width: 1280, height: 720, isLarge: true },
  { width: 1280, height: 720, isLarge: false },
  { width: 390, height: 720, isLarge: false },
  { width: 844, height: 340, isLarge: false },
];

/** For each stage, how many steps it takes to get to one with the most to show. */
const stages = { NFA: 3, DFA: 4, Minimal: 1, Direct: 18 };

/**
 * Returns what is wrong with the layout of a step.
 * @param {Page} page
 */
const faultsOf = (page) =>
  page.evaluate(() => {
    /** @param {string} selector */
    const shown = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
    /** @type {(inner: DOMRect, outer: DOMRect) => boolean} */
    const isWithin = (inner, outer) =>
      inner.left > outer.left - 1 &&
      inner.right < outer.right + 1 &&
      inner.top > outer.top - 1 &&
      inner.bottom < outer.bottom + 1;
    const screen = new DOMRect(0, 0, innerWidth, innerHeight);
    const smallText = Number.parseFloat(getComputedStyle(document.querySelector(".bar") ?? document.body).fontSize);
    const faults = [];
    for (const each of shown("#board .canvas, #sentence, #steps button, #comparison")) {
      const name = each.id || each.className || each.textContent;
      if (!isWithin(each.getBoundingClientRect(), screen)) faults.push(`${name} is out of view`);
    }
    for (const canvas of shown("#board .canvas")) {
      const box = canvas.getBoundingClientRect();
      const label = canvas.querySelector(".node text");
      const size = label instanceof SVGTextElement ? 14 * (label.getScreenCTM()?.a ?? 0) : 0;
      const marked = [...canvas.querySelectorAll(canvas.querySelector(".lit") ? ".lit" : ".reached")];
      if (size < smallText) faults.push(`a label has ${size} px`);
      if (box.height < 150) faults.push(`a picture is ${box.height} px high`);
      if (!marked.some((node) => isWithin(node.getBoundingClientRect(), box))) faults.push("no marked node shows");
    }
    for (const button of shown("#steps button")) {
      if (button.getBoundingClientRect().height > 2.5 * smallText) faults.push(`${button.textContent} is broken`);
    }
    if (shown("#table").some((table) => table.scrollHeight > table.clientHeight)) faults.push("the table is cut off");
    if (shown("#inputs").length > 0) faults.push("the inputs are not folded away");
    if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is too wide");
    return faults;
  });

/** @param {Page} page */
const painted = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

await describe("the automata", { skip }, async () => {
  const site = await launch();
  after(() => site.close());

  await it("keep a lit state and Next in view at each step on a phone, also when it is turned", async () => {
    const upright = { width: 390, height: 720 };
    const turned = { width: 720, height: 390 };
    const { page } = await site.open(
      { view: "automata", language: "(a|b)*abb(c|d)*", stage: "dfa", working: "0" },
      { viewport: upright },
    );
    await shows(page, "#automaton-picture .node", "A");
    await settles(page);
    for (let step = 1; step < 12; step++) {
      await page.keyboard.press("ArrowRight");
      if (step % 4 === 0) await page.setViewportSize(step === 8 ? upright : turned);
      await painted(page);
      await painted(page);
      assert.deepEqual(await faultsOf(page), [], `step ${step}`);
    }
  });

  for (const { isLarge, ...viewport } of screens) {
    const screen = `${viewport.width}x${viewport.height}${isLarge ? "-large" : ""}`;
    await it(`show the picture, the sentence and Next together at ${screen}`, async () => {
      const { page, errors } = await site.open({ view: "automata" }, { viewport });
      /** @param {string} name */
      const photograph = async (name) => {
        if (process.env.SCREENSHOTS)
          await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${screen}.png`) });
      };
      if (isLarge) await press(page, "header", "Large text");
      await shows(page, "#automaton-picture .node", "E");
      await photograph("inputs");
      for (const [stage, steps] of Object.entries(stages)) {
        await page.getByRole("tab", { name: stage, exact: true }).click();
        await shows(page, "#sentence", "Done");
        await settles(page);
        await press(page, "#steps", "Start");
        for (let step = 0; step < steps; step++) await page.keyboard.press("ArrowRight");
        await painted(page);
        await photograph(stage);
        assert.deepEqual(await faultsOf(page), [], stage);
      }
      await page.getByLabel("Step through").selectOption("string");
      await press(page, "#steps", "Next");
      await photograph("string");
      assert.deepEqual(await faultsOf(page), [], "a string");
      await press(page, "#board", "Inputs");
      await page.locator("#language").waitFor();
      assert.deepEqual(errors, []);
    });
  }
});
