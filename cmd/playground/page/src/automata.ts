import { EditorView } from "@codemirror/view";
import { Board } from "./board";
import { DiagnosticList } from "./diagnostics";
import { find, part } from "./dom";
import { Editor } from "./editor";
import { type State, defaults } from "./fields";
import { offerFiles } from "./files";
import { ask } from "./helper";
import { state, update } from "./state";
import { tabs } from "./tabs";

/** Sets up the view of automata. */
export function startAutomata(): void {
  const first = new Editor(part("language"), {
    label: "Expression or table",
    text: state.language,
    extensions: EditorView.lineWrapping,
    changed(language) {
      construct({ language, working: "" });
      compare();
    },
  });
  const second = new Editor(part("other"), {
    label: "Another language",
    text: state.other,
    extensions: EditorView.lineWrapping,
    changed(other) {
      update({ other });
      compare();
    },
  });
  offerFiles(part("language-bar"), first, "languageFile");
  offerFiles(part("other-bar"), second, "otherFile");
  const ofFirst = new DiagnosticList(part("language-diagnostics"), first);
  const ofSecond = new DiagnosticList(part("other-diagnostics"), second);
  const board = new Board();

  const notation = find("notation", HTMLSelectElement);
  notation.value = state.notation === "textbook" ? "textbook" : "flex";
  notation.onchange = () => {
    construct({ notation: notation.value, working: "" });
    compare();
  };

  const input = find("input", HTMLInputElement);
  input.value = state.input;
  input.oninput = () => construct({ input: input.value });

  function construct(fields: Partial<State>): void {
    update(fields);
    ask(
      "automaton",
      { text: first.text, notation: notation.value, stage: state.stage, input: input.value },
      (reply) => {
        ofFirst.showReply(reply);
        const whyNone = first.text.trim() === "" ? "Type an expression or a table." : "There is no automaton to show.";
        board.show(reply.value?.states ? reply.value : undefined, reply.problem ?? whyNone);
      },
    );
  }

  function compare(): void {
    ask("compare", { text: first.text, notation: notation.value, other: second.text }, (reply) => {
      ofSecond.showReply(reply);
      part("comparison").textContent = reply.value?.verdict ?? "";
      const isLeftFromExample = second.text === defaults.other && first.text !== defaults.language;
      part("comparison").classList.toggle("unasked", isLeftFromExample);
    });
  }

  tabs(part("stages"), state.stage, (stage) => construct(stage === state.stage ? {} : { stage, working: "" }));
  compare();
}
