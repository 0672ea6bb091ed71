import type { Reply, Row, Rows } from "./answers";
import { make, remark, reveal } from "./dom";

const deepestIndent = 30;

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
  private current = -1;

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
    this.element.replaceChildren(...rows.map((row, index) => this.lineOf(row, index)));
    if (isCut) this.element.append(make("p", "remark", `Only the first ${rows.length} are shown.`));
  }

  /** Shows the rows of a reply, or its problem in their place. */
  showReply(reply: Reply<Rows>): void {
    this.show(reply.value ?? { rows: [], isCut: false });
    if (reply.problem !== undefined) remark(this.element, reply.problem);
  }

  /** Returns the index of the last, and so innermost, row that holds an offset, or -1. */
  indexAt(offset: number): number {
    return this.rows.findLastIndex(({ from, to }) => from <= offset && offset < to);
  }

  /** Lights up a row, or for -1 none. */
  light(index: number, scrolls = true): void {
    this.lineAt(this.current)?.removeAttribute("aria-selected");
    this.current = index;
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
    return index < this.rows.length ? this.element.children[index] : undefined;
  }

  private keyPressed(event: KeyboardEvent): void {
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
