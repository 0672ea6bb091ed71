/** Returns the element of index.html with an ID. */
export function find<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`index.html has no ${type.name} #${id}`);
  return element;
}

/** Is find, for an element of any kind. */
export function part(id: string): HTMLElement {
  return find(id, HTMLElement);
}

/** Makes an element. Strings among its children stay text. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** Makes a button. One that shows only a sign needs a name, for those who cannot see it. */
export function button(label: string, pressed: () => void, name?: string): HTMLButtonElement {
  const element = make("button", "", label);
  element.onclick = pressed;
  if (name !== undefined) {
    element.ariaLabel = name;
    element.title = name;
  }
  return element;
}

/** Puts a remark in place of an element's contents. */
export function remark(element: HTMLElement, text: string): void {
  element.replaceChildren(make("p", "remark", text));
}

/** Scrolls a pane, and not the page, until an element in it shows. */
export function reveal(element: Element, pane: Element): void {
  const margin = 40;
  const inner = element.getBoundingClientRect();
  const outer = pane.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height / 2;
  }
  if (inner.left < outer.left || inner.left > outer.right - margin) {
    pane.scrollLeft += inner.left - outer.left - outer.width / 2;
  }
}

/** Scrolls a pane as little as it takes to show some elements. If they do not all fit, the last one wins. */
export function revealAll(elements: Element[], pane: Element): void {
  const margin = 6;
  for (const element of elements) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const outer = pane.getBoundingClientRect();
    const across =
      Math.min(0, left - margin - outer.left) || Math.max(0, right + margin - outer.left - pane.clientWidth);
    const down = Math.min(0, top - margin - outer.top) || Math.max(0, bottom + margin - outer.top - pane.clientHeight);
    pane.scrollBy(across, down);
  }
}

/** Hands the user a text as a file. */
export function download(name: string, text: string): void {
  const anchor = make("a", "");
  anchor.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
