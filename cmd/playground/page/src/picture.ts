import { button, download, make, remark, reveal, revealAll } from "./dom";
import { ask } from "./helper";
import type { Legend } from "./legends";
import { type Scales, Zoom } from "./zoom";

/** For each style, the parts of a graph that have it. A node is "3", and an edge "3->4". */
export type Marks = Partial<Record<"lit" | "reached" | "apart" | "made", string[]>>;

/** How a picture is shown, and whom it tells. */
export interface PictureOptions {
  fileName: string;
  scales: Scales;
  pointed?: (node: number) => void;
  pressed?: (node: number) => void;
}

function nodeAt({ target }: MouseEvent): number | undefined {
  const name = target instanceof Element ? target.closest<SVGElement>(".node")?.dataset.name : undefined;
  return name === undefined ? undefined : Number(name);
}

/** A graph whose nodes are numbered, with buttons to zoom and to save it. */
export class Picture {
  private readonly canvas = make("div", "canvas");
  private readonly caption = make("span", "caption");
  private readonly save: HTMLButtonElement;
  private readonly zoom: Zoom;
  private parts = new Map<string, SVGElement>();
  private marks: Marks = {};
  private dot?: string;
  private svg = "";
  // The node that was pressed, and where it was on the screen. It stays there in the next picture.
  private anchor?: { name: string; place: DOMRect };

  constructor(
    private readonly parent: HTMLElement,
    options: PictureOptions,
  ) {
    this.zoom = new Zoom(this.canvas, options.scales, () => this.revealMarks());
    this.save = button("SVG", () => download(options.fileName, this.svg), "Save as SVG");
    this.canvas.tabIndex = 0;
    this.canvas.role = "img";
    this.canvas.ariaLabel = "A picture; the text beside it says the same";
    this.canvas.onmouseover = (event) => {
      const node = nodeAt(event);
      if (node !== undefined) options.pointed?.(node);
    };
    this.canvas.onclick = (event) => {
      const node = nodeAt(event);
      if (node === undefined || !options.pressed) return;
      this.holdStill(String(node));
      options.pressed(node);
    };
    parent.append(make("div", "controls", this.caption, ...this.zoom.buttons, this.save), this.canvas);
  }

  /** Says what the picture is of, and what those of its marks mean that are in use. */
  describe(title: string, legend: Legend = {}): void {
    const inUse = Object.entries(legend).filter(([style]) => this.marks[style as keyof Marks]?.length);
    const keys = inUse.map(([style, meaning]) => make("span", "key", make("i", style), meaning));
    this.caption.replaceChildren(make("span", "", title), ...keys);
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
    ask(
      "picture",
      dot,
      (reply) => {
        if (dot !== this.dot) return;
        if (reply.problem === undefined) this.show(reply.value);
        else this.clear(reply.problem);
      },
      this.parent.id,
    );
  }

  /** Gives some parts a style, and takes it from all others. */
  mark(marks: Marks, scrolls = true): void {
    this.setStyles(false);
    this.marks = marks;
    this.setStyles(true);
    if (scrolls) this.revealMarks();
  }

  private revealMarks(): void {
    const { apart = [], reached = [], lit = [] } = this.marks;
    const names = [...apart, ...reached, ...lit];
    const marked = names.flatMap((name) => this.parts.get(name) ?? []);
    revealAll(marked, this.canvas);
  }

  private setStyles(isOn: boolean): void {
    for (const [style, names] of Object.entries(this.marks)) {
      for (const name of names) this.parts.get(name)?.classList.toggle(style, isOn);
    }
  }

  private holdStill(name: string): void {
    const place = this.parts.get(name)?.getBoundingClientRect();
    this.anchor = place && { name, place };
  }

  private show(svg: string): void {
    const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    this.svg = svg;
    this.save.disabled = false;
    this.findParts(root);
    // In ems, the picture grows with the text.
    const pointsPerEm = 14;
    const points = Number.parseFloat(root.getAttribute("width") ?? "0");
    root.style.setProperty("--width", `${points / pointsPerEm}em`);
    this.canvas.replaceChildren(root);
    this.zoom.refit();
    this.scrollToAnchor();
    this.mark(this.marks, this.anchor === undefined);
    this.anchor = undefined;
  }

  /** Graphviz gives each part its name as a title: "s3", or "s3->s4". */
  private findParts(root: Element): void {
    this.parts = new Map();
    for (const title of root.querySelectorAll("title")) {
      const group = title.closest("g");
      const name = title.textContent.replace(/\b[ns](?=\d)/g, "");
      title.remove();
      if (!group) continue;
      group.dataset.name = name;
      this.parts.set(name, group);
    }
  }

  private scrollToAnchor(): void {
    const node = this.parts.get(this.anchor?.name ?? "0");
    if (!node) return;
    if (this.anchor) {
      const { left, top } = node.getBoundingClientRect();
      this.canvas.scrollBy(left - this.anchor.place.left, top - this.anchor.place.top);
    }
    reveal(node, this.canvas);
  }
}
