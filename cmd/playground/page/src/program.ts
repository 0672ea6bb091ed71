import { lineNumbers } from "@codemirror/view";
import type { Program } from "./answers";
import { DescentPane } from "./descent";
import { DiagnosticList } from "./diagnostics";
import { part } from "./dom";
import { Editor } from "./editor";
import { offerFiles } from "./files";
import { GrammarPane } from "./grammar";
import { ask } from "./helper";
import { RowList } from "./list";
import { state, update } from "./state";
import { tabs } from "./tabs";
import { TreePane } from "./tree";
import { indenting } from "./typing";

/** Sets up the view of a program. */
export function startProgram(): void {
  const editor = new Editor(part("source"), {
    label: "Program",
    text: state.text,
    extensions: [lineNumbers(), indenting],
    changed(text) {
      update({ text });
      refresh();
    },
    pointed,
  });
  offerFiles(part("source-bar"), editor, "textFile");
  part("find").onclick = () => editor.find();
  const diagnostics = new DiagnosticList(part("diagnostics"), editor, (offer) => grammar.choose(offer.dialect));
  const tokens = new RowList(part("tokens"), { followsPointer: true, chosen: (row) => editor.light(row) });
  const tree = new TreePane(editor);
  const descent = new DescentPane(editor);
  let pause: number | undefined;

  function program(): Program {
    return { text: editor.text, dialect: state.dialect, grammar: state.grammar };
  }

  function pointed(offset: number, isCursor: boolean): void {
    if (state.pane === "outline" || state.pane === "picture") tree.point(offset, isCursor);
    if (state.pane !== "tokens") return;
    const index = tokens.point(offset, isCursor);
    editor.light(tokens.rows[index], false);
  }

  function refreshPane(): void {
    editor.light();
    part("repaired").hidden = true;
    switch (state.pane) {
      case "tokens":
        ask("tokens", program(), (reply) => {
          tokens.showReply(reply);
          editor.pointAtCursor();
        });
        break;
      case "descent":
        descent.show(program());
        break;
      case "grammar":
        grammar.analyse();
        break;
      default:
        tree.show(program(), state.pane === "picture");
    }
  }

  // The diagnostics come first, and at once. A long list would hold them up, so it waits for a pause.
  function refresh(): void {
    const current = program();
    ask("check", current, (reply) => {
      const status = reply.value?.status ?? "unjudged";
      part("verdict").className = status;
      part("verdict").textContent = status === "unjudged" ? "not judged" : status;
      diagnostics.showReply(reply);
    });
    ask("colours", current, (reply) => editor.colour(reply.value ?? []));
    clearTimeout(pause);
    pause = window.setTimeout(refreshPane, 250);
  }

  refresh();
  const grammar = new GrammarPane(refresh);
  tabs(part("panes"), state.pane, (pane) => {
    update({ pane });
    refreshPane();
  });
}
