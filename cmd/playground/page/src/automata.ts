import { EditorView } from "@codemirror/view";
import type { Automaton } from "./answers";
import { Construction } from "./construction";
import { DiagnosticList } from "./diagnostics";
import { find, make, part } from "./dom";
import { Editor } from "./editor";
import type { State } from "./fields";
import { offerFiles } from "./files";
import { ask } from "./helper";
import { state, update } from "./state";
import { Stepper } from "./stepper";
import { tabs } from "./tabs";
import { closing } from "./typing";

function showTape(symbols: string[], step: number, moment?: Automaton["run"][number]): void {
  const read = symbols.slice(0, step).join("");
  const unread = symbols.slice(step).join("");
  part("tape").replaceChildren(make("span", "lit", read), make("span", "head"), unread);
  const verdict = moment?.accepts ? "accepted" : "rejected";
  const isOver = step === symbols.length || moment?.states.length === 0;
  part("outcome").className = isOver ? verdict : "";
  part("outcome").textContent = isOver ? verdict : `${step} of ${symbols.length} read`;
}

/** Sets up the view of automata. */
export function startAutomata(): void {
  const extensions = [EditorView.lineWrapping, closing];
  const first = new Editor(part("language"), {
    label: "Expression or table",
    text: state.language,
    extensions,
    changed: (language) => change({ language, working: "" }),
  });
  const second = new Editor(part("other"), {
    label: "Another language",
    text: state.other,
    extensions,
    changed: (other) => change({ other }),
  });
  offerFiles(part("language-bar"), first, "language.txt");
  offerFiles(part("other-bar"), second, "other.txt");
  const ofFirst = new DiagnosticList(part("language-diagnostics"), first);
  const ofSecond = new DiagnosticList(part("other-diagnostics"), second);
  const construction = new Construction();
  let run: Automaton["run"] = [];

  const notation = find("notation", HTMLSelectElement);
  notation.value = state.notation === "textbook" ? "textbook" : "flex";
  notation.onchange = () => change({ notation: notation.value, working: "" });

  const input = find("input", HTMLInputElement);
  input.value = state.input;
  input.oninput = () => change({ input: input.value, working: "" });

  const stepper = new Stepper(part("input-steps"), (step) => {
    update({ step: String(step), working: "" });
    showStep();
  });

  function showStep(): void {
    const step = stepper.show(Number(state.step), run.length);
    construction.run(run[step]?.states ?? []);
    showTape(Array.from(input.value), step, run[step]);
  }

  function change(fields: Partial<State>): void {
    update(fields);
    const language = { text: first.text, notation: notation.value };
    ask("automaton", { ...language, stage: state.stage, input: input.value }, (reply) => {
      const automaton = reply.value?.states ? reply.value : undefined;
      ofFirst.showReply(reply);
      construction.show(automaton);
      part("running").hidden = automaton === undefined;
      run = automaton?.run ?? [];
      showStep();
    });
    part("comparison").textContent = "";
    ofSecond.show([]);
    if (second.text.trim() === "") return;
    ask("compare", { ...language, other: second.text }, (reply) => {
      if (second.text.trim() === "") return;
      ofSecond.showReply(reply);
      part("comparison").textContent = reply.value?.verdict ?? "";
    });
  }

  tabs(part("stages"), state.stage, (stage) => change(stage === state.stage ? {} : { stage, working: "" }));
}
