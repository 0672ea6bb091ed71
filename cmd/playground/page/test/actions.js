// What a user does on the page, and sees.

/** @typedef {import("playwright-core").Page} Page */

/**
 * Waits until some element shows a text. Hidden ones are passed over, since a picture is drawn before it is needed.
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 */
export const shows = (page, selector, hasText) =>
  page.locator(selector, { hasText }).filter({ visible: true }).first().waitFor();

/**
 * Waits until the workers have answered every question, so that all lists and pictures are in place.
 * @param {Page} page
 */
export const settles = (page) => page.locator("#busy[hidden]").waitFor({ state: "attached" });

/**
 * Replaces the text of an editor, as by pasting.
 * @param {Page} page
 * @param {string} label
 * @param {string} text
 */
export async function paste(page, label, text) {
  const editor = page.getByRole("textbox", { name: label, exact: true });
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/**
 * Returns the text of an editor, which must be short enough to show whole.
 * @param {Page} page
 * @param {string} selector
 */
export async function textOf(page, selector) {
  const lines = await page.locator(`${selector} .cm-line`).allTextContents();
  return lines.join("\n");
}

/**
 * Presses a button.
 * @param {Page} page
 * @param {string} selector where the button is
 * @param {string | RegExp} name
 */
export const press = (page, selector, name) =>
  page.locator(selector).getByRole("button", { name, exact: true }).first().click();

/**
 * Drops a file on an element.
 * @param {Page} page
 * @param {string} selector
 * @param {Buffer} contents
 */
export async function drop(page, selector, contents, name = "Dropped.java") {
  const dataTransfer = await page.evaluateHandle(
    ({ bytes, fileName }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    { bytes: [...contents], fileName: name },
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}
