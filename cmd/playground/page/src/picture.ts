import { make, remark, reveal } from "./dom";
import { ask } from "./helper";

/** A graph whose nodes are numbered, with buttons to fit it and to save it. */
export class Picture {
  private readonly canvas = make("div", "canvas");
  private readonly save = make("button", "", "Save as SVG");
  private nodes = new Map<number, Element>();
  private lit: number[] = [];
  private dot?: string;
  private svg = "";

  constructor(parent: HTMLElement, fileName: string, pointed?: (node: number) => void) {
    const fit = make("button", "", "Fit");
    fit.ariaPressed = "false";
    fit.onclick = () => (fit.ariaPressed = String(this.canvas.classList.toggle("fitted")));
    this.save.onclick = () => {
      const href = URL.createObjectURL(new Blob([this.svg], { type: "image/svg+xml" }));
      Object.assign(make("a", ""), { href, download: fileName }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    };
    Object.assign(this.canvas, { tabIndex: 0, role: "img", ariaLabel: "A picture; the text beside it says the same" });
    this.canvas.onmouseover = ({ target }) => {
      const node = target instanceof Element ? target.closest<SVGElement>(".node")?.dataset.number : undefined;
      if (node !== undefined) pointed?.(Number(node));
    };
    parent.append(make("div", "corner", fit, this.save), this.canvas);
  }

  /** Shows some words in place of a picture. */
  clear(words: string): void {
    this.dot = undefined;
    this.save.disabled = true;
    remark(this.canvas, words);
  }

  /** Draws a graph. An empty one stands for one that is too large. */
  draw(dot: string): void {
    if (dot === "") this.clear("This is too large to draw.");
    if (dot === "" || dot === this.dot) return;
    if (this.dot === undefined) this.clear("Drawing…");
    this.dot = dot;
    ask("picture", dot, (reply) => {
      if (dot !== this.dot) return;
      if (reply.problem === undefined) this.show(reply.value);
      else this.clear(reply.problem);
    });
  }

  /** Forgets a graph that may not have been drawn: pictures share one worker, which serves the latest. */
  forget(): void {
    this.dot = undefined;
  }

  private show(svg: string): void {
    const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    this.svg = svg;
    this.save.disabled = false;
    this.nodes = new Map();
    for (const title of root.querySelectorAll("title")) {
      const number = /^[ns](\d+)$/.exec(title.textContent)?.[1];
      if (number !== undefined && title.parentElement) {
        title.parentElement.dataset.number = number;
        this.nodes.set(Number(number), title.parentElement);
      }
      title.remove();
    }
    // In ems, the picture grows with the text.
    const pointsPerEm = 14;
    root.style.setProperty("--width", `${Number.parseFloat(root.getAttribute("width") ?? "0") / pointsPerEm}em`);
    this.canvas.replaceChildren(root);
    const first = this.nodes.get(0);
    if (first) reveal(first, this.canvas);
    this.light(this.lit);
  }

  /** Lights up some nodes, and no others. */
  light(numbers: number[], scrolls = true): void {
    for (const number of this.lit) this.nodes.get(number)?.classList.remove("lit");
    for (const number of numbers) this.nodes.get(number)?.classList.add("lit");
    this.lit = numbers;
    const first = this.nodes.get(numbers[0] ?? -1);
    if (first && scrolls) reveal(first, this.canvas);
  }
}
