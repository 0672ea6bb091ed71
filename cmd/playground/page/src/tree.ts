import type { Program, Reply, Tree } from "./answers";
import { part } from "./dom";
import type { Editor } from "./editor";
import { ask } from "./helper";
import { RowList } from "./list";
import { Picture } from "./picture";
import { state } from "./state";

/** The tree of a program, as an outline or as a picture. Pressing a node folds or unfolds it. */
export class TreePane {
  private readonly outline: RowList;
  private readonly picture: Picture;
  private question?: Program & { isPicture: boolean };
  private nodes: number[] = [];
  private readonly toggled = new Set<number>();

  constructor(private readonly editor: Editor) {
    const pressed = (index: number) => this.toggle(index);
    this.outline = new RowList(part("outline"), { followsPointer: true, chosen: (row) => editor.light(row), pressed });
    this.picture = new Picture(part("tree-picture"), {
      fileName: "tree.svg",
      scales: { least: 0.7, most: 0.9 },
      pointed: (node) => {
        this.markNode(node, false);
        editor.light(this.outline.rows[node]);
      },
      pressed,
    });
  }

  /** Shows the tree of a program. Folds are forgotten, since the numbers of the nodes may have changed. */
  show(program: Program, isPicture: boolean): void {
    this.question = { ...program, isPicture };
    this.toggled.clear();
    this.picture.mark({});
    this.picture.describe("Click a node to fold or unfold it");
    this.refresh(-1);
  }

  /** Lights up the node at an offset of the program. */
  point(offset: number, isCursor: boolean): void {
    const index = this.outline.point(offset, isCursor);
    this.markNode(index, isCursor || this.outline.found < 0);
    this.editor.light(this.outline.rows[index], false);
  }

  private markNode(index: number, scrolls: boolean): void {
    this.picture.mark({ lit: [String(index)], reached: [String(this.outline.found)] }, scrolls);
  }

  private toggle(index: number): void {
    const node = this.nodes[index];
    if (node === undefined) return;
    if (this.toggled.has(node)) this.toggled.delete(node);
    else this.toggled.add(node);
    this.refresh(index);
  }

  private refresh(current: number): void {
    if (!this.question) return;
    ask("tree", { ...this.question, toggled: [...this.toggled] }, (reply) => {
      if (state.pane !== "outline" && state.pane !== "picture") return; // The user has gone on meanwhile.
      this.outline.showReply(reply);
      this.outline.light(current, false);
      this.nodes = reply.value?.nodes ?? [];
      part("repaired").hidden = !reply.value?.isRepaired;
      if (this.question?.isPicture) this.draw(reply, current);
      if (current < 0) this.editor.pointAtCursor();
    });
  }

  private draw(reply: Reply<Tree>, pressed: number): void {
    if (reply.problem !== undefined) {
      this.picture.clear(reply.problem);
    } else if (reply.value.dot === "" && pressed >= 0) {
      this.picture.describe("That is too much to draw at once. Fold another node first");
      this.toggle(pressed);
    } else {
      this.picture.draw(reply.value.dot);
      this.picture.mark({}, false); // The numbers of the nodes have changed.
    }
  }
}
