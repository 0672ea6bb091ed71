import type { Reply, Rows } from "./answers";
import { showDiagnostics, showProblem } from "./diagnostics";
import { Stepper, part, remark, tabs } from "./dom";
import { Editor } from "./editor";
import { startGrammar } from "./grammar";
import { ask } from "./helper";
import { RowList, rowAt } from "./list";
import { Picture } from "./picture";
import { state, update } from "./state";

/** Sets up the view of a program. It returns the function to call when the view is shown. */
export function startProgram(): () => void {
  let pause: number | undefined;
  const editor = new Editor(part("source"), {
    label: "Program",
    text: state.text,
    hasLineNumbers: true,
    changed(text) {
      update({ text });
      refresh();
    },
    pointed(offset) {
      const list = state.pane === "tokens" ? tokens : outline;
      if (state.pane === "descent" || state.pane === "grammar") return;
      const index = rowAt(list.rows, offset);
      list.light(index);
      if (state.pane === "picture") picture.light([index]);
      editor.light(list.rows[index], false);
    },
  });
  const tokens = new RowList(part("tokens"), (row) => editor.light(row));
  const outline = new RowList(part("outline"), (row) => editor.light(row));
  const picture = new Picture(part("tree-picture"), "tree.svg", (node) => {
    picture.light([node], false);
    editor.light(outline.rows[node]);
  });
  const descent = new RowList(part("descent"), (_, index) => stepper.goTo(index), false);
  const stepper = new Stepper(part("descent-steps"), state.descent, showStep);

  function showStep(step: number): void {
    update({ descent: String(step) });
    descent.light(step);
    editor.light(descent.rows[step]);
    const open: string[] = [];
    for (const row of descent.rows.slice(0, step + 1)) {
      open.length = Math.min(open.length, row.depth);
      if (row.style === "rule") open.push(row.cells.join(""));
    }
    part("open-rules").textContent = open.join(" › ");
  }

  function fill(list: RowList, id: string, reply: Reply<Rows>): void {
    list.show(reply.problem === undefined ? reply.value : { rows: [], isCut: false });
    if (reply.problem !== undefined) remark(part(id), reply.problem);
  }

  function refreshPane(): void {
    const program = { text: editor.text, dialect: state.dialect };
    editor.light();
    part("repaired").hidden = true;
    if (state.pane === "tokens") {
      ask("tokens", program, (reply) => fill(tokens, "tokens", reply));
    } else if (state.pane === "descent") {
      ask("descent", program, (reply) => {
        fill(descent, "descent", reply);
        stepper.endAt(descent.rows.length - 1);
      });
    } else if (state.pane !== "grammar") {
      ask("tree", program, (reply) => {
        fill(outline, "outline", reply);
        part("repaired").hidden = reply.problem !== undefined || !reply.value.isRepaired;
        if (reply.problem !== undefined) picture.clear(reply.problem);
        else if (state.pane === "picture") picture.draw(reply.value.dot);
      });
    }
  }

  // The diagnostics come first, and at once. A long list would hold them up, so it waits for a pause.
  function refresh(): void {
    const program = { text: editor.text, dialect: state.dialect };
    ask("check", program, (reply) => {
      const verdict = reply.problem === undefined ? reply.value.status : "unjudged";
      Object.assign(part("verdict"), { className: verdict, textContent: verdict === "unjudged" ? "not judged" : verdict });
      if (reply.problem === undefined) showDiagnostics(part("diagnostics"), editor, reply.value.diagnostics);
      else showProblem(part("diagnostics"), editor, reply.problem);
    });
    ask("colours", program, (reply) => editor.colour(reply.problem === undefined ? reply.value : []));
    clearTimeout(pause);
    pause = window.setTimeout(refreshPane, 250);
  }

  refresh();
  startGrammar(refresh);
  tabs(part("panes"), state.pane, (pane) => {
    update({ pane });
    refreshPane();
  });
  return () => {
    picture.forget();
    refreshPane();
  };
}
