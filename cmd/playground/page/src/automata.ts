import type { Automaton } from "./answers";
import { showDiagnostics, showProblem } from "./diagnostics";
import { Stepper, find, make, part, tabs } from "./dom";
import { Editor } from "./editor";
import { ask } from "./helper";
import { Picture } from "./picture";
import { type State, state, update } from "./state";

/** Sets up the view of automata. It returns the function to call when the view is shown. */
export function startAutomata(): () => void {
  let run: Automaton["run"] = [];
  const change = (fields: Partial<State>) => {
    update(fields);
    refresh();
  };
  const editor = new Editor(part("language"), { label: "Expression or table", text: state.language, changed: (language) => change({ language }) });
  const second = new Editor(part("other"), { label: "Another language", text: state.other, changed: (other) => change({ other }) });
  const picture = new Picture(part("automaton-picture"), "automaton.svg");
  const stepper = new Stepper(part("input-steps"), state.step, showStep);
  const notation = Object.assign(find("notation", HTMLSelectElement), { value: state.notation === "textbook" ? "textbook" : "flex" });
  const input = Object.assign(find("input", HTMLInputElement), { value: state.input });
  notation.onchange = () => change({ notation: notation.value });
  input.oninput = () => change({ input: input.value });

  function showStep(step: number): void {
    const symbols = Array.from(input.value);
    const moment = run[step];
    update({ step: String(step) });
    picture.light(moment?.states ?? []);
    part("tape").replaceChildren(make("span", "lit", symbols.slice(0, step).join("")), make("span", "head"), symbols.slice(step).join(""));
    const verdict = moment?.accepts ? "accepted" : "rejected";
    const isOver = step === symbols.length || moment?.states.length === 0;
    Object.assign(part("outcome"), { className: isOver ? verdict : "", textContent: isOver ? verdict : `${step} of ${symbols.length} read` });
  }

  function show(automaton: Automaton | undefined): void {
    const isBuilt = automaton !== undefined && automaton.states > 0;
    part("table").textContent = automaton?.table ?? "";
    part("working").textContent = automaton?.working ?? "";
    part("running").hidden = !isBuilt;
    run = automaton?.run ?? [];
    if (isBuilt) {
      picture.draw(automaton.dot);
      stepper.endAt(run.length - 1);
    } else {
      picture.clear("There is no automaton to show.");
    }
  }

  function refresh(): void {
    const language = { text: editor.text, notation: notation.value };
    ask("automaton", { ...language, stage: state.stage, input: input.value }, (reply) => {
      if (reply.problem === undefined) showDiagnostics(part("language-diagnostics"), editor, reply.value.diagnostics);
      else showProblem(part("language-diagnostics"), editor, reply.problem);
      show(reply.problem === undefined ? reply.value : undefined);
    });
    part("comparison").textContent = "";
    if (second.text.trim() === "") return;
    ask("compare", { ...language, other: second.text }, (reply) => {
      part("comparison").textContent = reply.problem ?? reply.value;
    });
  }

  tabs(part("stages"), state.stage, (stage) => change({ stage }));
  return () => {
    picture.forget();
    refresh();
  };
}
