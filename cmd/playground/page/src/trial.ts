import type { Automaton } from "./answers";
import { make, part, reveal } from "./dom";
import { state, update } from "./state";
import { Stepper } from "./stepper";

function showVerdict(element: HTMLElement, accepts: boolean): void {
  element.className = accepts ? "accepted" : "rejected";
  element.textContent = element.className;
}

/** A string that is tried on an automaton: its verdict, and its symbols a step at a time. */
export class Trial {
  private readonly stepper: Stepper;
  private automaton?: Automaton;

  /** The user has gone to a step when stepped is called. */
  constructor(stepped: () => void) {
    this.stepper = new Stepper(part("input-steps"), (step) => {
      update({ step: String(step) });
      stepped();
    });
  }

  /** Gives the verdict on the whole string, if there is an automaton. */
  show(automaton?: Automaton): void {
    this.automaton = automaton;
    const last = automaton?.run.at(-1);
    part("outcome").textContent = "";
    if (last) showVerdict(part("outcome"), last.accepts);
  }

  /** Shows how much has been read at the step that the state has, and returns the states that this has led to. */
  showStep(): number[] {
    const symbols = Array.from(this.automaton?.input ?? "");
    const step = this.stepper.show(Number(state.step), this.automaton?.run.length ?? 0);
    const moment = this.automaton?.run[step];
    const head = make("span", "head");
    const tape = make("code", "tape", make("span", "lit", symbols.slice(0, step).join("")), head);
    tape.append(symbols.length === 0 ? "ε" : symbols.slice(step).join(""));
    const progress = make("b", "", `${step} of ${symbols.length} read`);
    if (moment && (step === symbols.length || moment.states.length === 0)) showVerdict(progress, moment.accepts);
    part("sentence").replaceChildren(tape, progress);
    reveal(head, tape);
    return moment?.states ?? [];
  }
}
