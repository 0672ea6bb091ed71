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
export function make<K extends keyof HTMLElementTagNameMap>(tag: K, className: string, ...children: (Node | string)[]): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** Puts a remark in place of an element's contents. */
export function remark(element: HTMLElement, text: string): void {
  element.replaceChildren(make("p", "remark", text));
}

/** Scrolls a pane, and not the page, until an element in it shows. */
export function reveal(element: Element, pane: Element): void {
  const inner = element.getBoundingClientRect();
  const outer = pane.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) pane.scrollTop += inner.top - outer.top - outer.height / 2;
  if (inner.left < outer.left || inner.left > outer.right - 40) pane.scrollLeft += inner.left - outer.left - outer.width / 2;
}

/** Makes tabs of the buttons in a list. Each has a value, and may control a panel. It calls chosen at once too. */
export function tabs(list: HTMLElement, first: string, chosen: (value: string) => void): void {
  const buttons = [...list.querySelectorAll("button")];
  const choose = (button?: HTMLButtonElement) => {
    const panelOf = (tab?: HTMLButtonElement) => tab?.getAttribute("aria-controls") ?? "";
    for (const other of buttons) {
      other.role = "tab";
      other.ariaSelected = String(other === button);
      other.tabIndex = other === button ? 0 : -1;
      part(panelOf(other)).hidden = panelOf(other) !== panelOf(button);
    }
    chosen(button?.value ?? "");
  };
  buttons.forEach((button, i) => {
    button.onclick = () => choose(button);
    button.onkeydown = ({ key }) => {
      const next = buttons.at((i + (key === "ArrowRight" ? 1 : -1)) % buttons.length);
      if (key !== "ArrowRight" && key !== "ArrowLeft") return;
      next?.focus();
      choose(next);
    };
  });
  choose(buttons.find((button) => button.value === first) ?? buttons[0]);
}

/** Buttons and a slider that go through steps 0 to some last one. */
export class Stepper {
  private readonly slider = make("input", "");
  private wanted: number;

  constructor(parent: HTMLElement, first: string, private readonly moved: (step: number) => void) {
    this.wanted = Number.parseInt(first) || 0;
    Object.assign(this.slider, { type: "range", min: "0", max: "0", ariaLabel: "Step" });
    this.slider.oninput = () => this.goTo(this.slider.valueAsNumber);
    const button = (label: string, by: number) => {
      const element = make("button", "", label);
      element.onclick = () => this.goTo(this.slider.valueAsNumber + by);
      return element;
    };
    parent.append(button("Back", -1), button("Next", 1), this.slider);
  }

  /** Moves to a step, or as near to it as there is one. */
  goTo(step: number): void {
    this.slider.valueAsNumber = step;
    this.wanted = this.slider.valueAsNumber;
    this.moved(this.wanted);
  }

  /** Sets the last step, and shows the current one again. */
  endAt(last: number): void {
    this.slider.max = String(Math.max(0, last));
    this.goTo(this.wanted);
  }
}
