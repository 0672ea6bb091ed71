import type { Row, Rows } from "./answers";
import { make, reveal } from "./dom";

/** Returns the index of the last, and so innermost, row that holds an offset, or -1. */
export function rowAt(rows: Row[], offset: number): number {
  return rows.findLastIndex(({ from, to }) => from <= offset && offset < to);
}

const deepestIndent = 30;

/** A list whose rows stand for text. The pointer or the arrow keys choose one. */
export class RowList {
  rows: Row[] = [];
  private current = -1;

  constructor(private readonly element: HTMLElement, private readonly chosen: (row: Row, index: number) => void, followsPointer = true) {
    Object.assign(element, { role: "listbox", tabIndex: 0 });
    element.addEventListener(followsPointer ? "mouseover" : "click", ({ target }) => {
      const line = target instanceof Element ? target.closest<HTMLElement>(".row") : null;
      if (line) this.choose(Number(line.dataset.index), false);
    });
    element.onkeydown = (event) => {
      const moves: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };
      const by = moves[event.key];
      if (by === undefined) return;
      event.preventDefault();
      this.choose(Math.max(0, Math.min(this.rows.length - 1, this.current + by)), true);
    };
  }

  /** Replaces the rows. */
  show({ rows, isCut }: Rows): void {
    this.rows = rows;
    this.current = -1;
    const lines = rows.map((row, index) => {
      const line = make("div", `row ${row.style}`, ...row.cells.map((cell) => make("span", "", cell)));
      Object.assign(line, { role: "option", id: `${this.element.id}-${index}` });
      line.dataset.index = String(index);
      line.style.setProperty("--depth", String(Math.min(row.depth, deepestIndent)));
      return line;
    });
    this.element.replaceChildren(...lines, ...(isCut ? [make("p", "remark", `Only the first ${rows.length} are shown.`)] : []));
  }

  /** Lights up a row, or for -1 none. */
  light(index: number, scrolls = true): void {
    const lineOf = (i: number) => (i < this.rows.length ? this.element.children[i] : undefined);
    lineOf(this.current)?.removeAttribute("aria-selected");
    this.current = index;
    const line = lineOf(index);
    if (!line) return;
    line.ariaSelected = "true";
    this.element.setAttribute("aria-activedescendant", line.id);
    if (scrolls) reveal(line, this.element);
  }

  private choose(index: number, scrolls: boolean): void {
    const row = this.rows[index];
    this.light(index, scrolls);
    if (row) this.chosen(row, index);
  }
}
