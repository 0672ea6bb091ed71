import type { Reply, Row, Rows } from "./answers";
import { button, make, remark, reveal } from "./dom";

const deepestIndent = 30;
const mostOnPage = 4000; // A browser slows down over more rows.

const moves: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Whom a list tells. */
export interface ListOptions {
  /** A click or the arrow keys have chosen a row. */
  chosen: (row: Row, index: number) => void;
  /** Whether pointing at a row chooses it too. */
  followsPointer: boolean;
  /** A row was clicked, or Enter or the space bar was pressed on it. */
  pressed?: (index: number) => void;
}

/** A list whose rows stand for text. */
export class RowList {
  rows: Row[] = [];
  /** The row at the editor's cursor, or -1. It stays marked while the pointer moves on. */
  found = -1;
  private current = -1;
  private isCut = false;
  private first = 0; // of the rows that are on the page
  private lines: HTMLElement[] = [];

  constructor(
    private readonly element: HTMLElement,
    private readonly options: ListOptions,
  ) {
    element.role = "listbox";
    element.tabIndex = 0;
    element.onkeydown = (event) => this.keyPressed(event);
    element.onmousemove = (event) => {
      if (options.followsPointer) this.chooseAt(event);
    };
    element.onclick = (event) => {
      const isOnRow = this.chooseAt(event);
      if (isOnRow) options.pressed?.(this.current);
    };
  }

  /** Replaces the rows. */
  show({ rows, isCut }: Rows): void {
    this.rows = rows;
    this.current = -1;
    this.found = -1;
    this.isCut = isCut;
    this.showAround(0);
  }

  private showAround(middle: number): void {
    this.first = Math.max(0, Math.min(middle - mostOnPage / 2, this.rows.length - mostOnPage));
    const end = Math.min(this.first + mostOnPage, this.rows.length);
    this.lines = this.rows.slice(this.first, end).map((row, i) => this.lineOf(row, this.first + i));
    this.element.replaceChildren(...this.lines);
    if (this.first > 0) this.element.prepend(button("Earlier rows", () => this.choose(this.first - 1, true)));
    if (end < this.rows.length) this.element.append(button("Later rows", () => this.choose(end, true)));
    else if (this.isCut) this.element.append(make("p", "remark", `Only the first ${this.rows.length} are shown.`));
    this.lineAt(this.found)?.classList.add("found");
  }

  /** Shows the rows of a reply, or its problem in their place. */
  showReply(reply: Reply<Rows>): void {
    this.show(reply.value ?? { rows: [], isCut: false });
    if (reply.problem !== undefined) remark(this.element, reply.problem);
  }

  /** Lights up the last, and so innermost, row that holds an offset. It returns the index of that, or -1. */
  point(offset: number, isCursor: boolean): number {
    const index = this.rows.findLastIndex(({ from, to }) => from <= offset && offset < to);
    this.light(index, isCursor || this.found < 0); // A pointer on its way must not scroll the found row away.
    if (isCursor) {
      this.lineAt(this.found)?.classList.remove("found");
      this.found = index;
      this.lineAt(index)?.classList.add("found");
    }
    return index;
  }

  /** Lights up a row, or for -1 none. */
  light(index: number, scrolls = true): void {
    this.lineAt(this.current)?.removeAttribute("aria-selected");
    this.current = index;
    if (scrolls && this.rows[index] && !this.lineAt(index)) this.showAround(index);
    const line = this.lineAt(index);
    if (!line) return;
    line.ariaSelected = "true";
    this.element.setAttribute("aria-activedescendant", line.id);
    if (scrolls) reveal(line, this.element);
  }

  private lineOf(row: Row, index: number): HTMLElement {
    const line = make("div", `row ${row.style}`, ...row.cells.map((cell) => make("span", "", cell)));
    line.role = "option";
    line.id = `${this.element.id}-${index}`;
    line.dataset.index = String(index);
    line.style.setProperty("--depth", String(Math.min(row.depth, deepestIndent)));
    return line;
  }

  private lineAt(index: number): Element | undefined {
    return this.lines[index - this.first];
  }

  private keyPressed(event: KeyboardEvent): void {
    if (event.target !== this.element) return; // It is for a button.
    const by = moves[event.key];
    if (by !== undefined) {
      event.preventDefault();
      this.choose(Math.max(0, Math.min(this.rows.length - 1, this.current + by)), true);
    } else if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      this.options.pressed?.(this.current);
    }
  }

  private chooseAt({ target }: MouseEvent): boolean {
    const line = target instanceof Element ? target.closest<HTMLElement>(".row") : null;
    if (line) this.choose(Number(line.dataset.index), false);
    return line !== null;
  }

  private choose(index: number, scrolls: boolean): void {
    const row = this.rows[index];
    this.light(index, scrolls);
    if (row) this.options.chosen(row, index);
  }
}
