import type { Automaton, Step } from "./answers";
import { part } from "./dom";
import { RowList } from "./list";
import { type Marks, Picture } from "./picture";
import { state, update } from "./state";
import { Stepper } from "./stepper";

const scales = { least: 0.45, most: 1.3 };

/** For each stage that starts from another automaton, the titles of the two pictures. */
const titles: Partial<Record<string, [string, string]>> = {
  dfa: ["This NFA: a step goes from the filled states to the ringed ones", "becomes this DFA"],
  min: ["This DFA", "becomes this minimal one"],
};

function namesOf(states: number[] = []): string[] {
  return states.map(String);
}

/** Returns the states and the edge that a step adds to the DFA. */
function madeBy({ made = [] }: Step): string[] {
  const edge = made.length === 1 ? `start->${made.join()}` : made.join("->");
  return [...namesOf(made), edge];
}

/** An automaton and the one that it is made from, with the working a step at a time. */
export class Construction {
  private readonly given = new Picture(part("given-picture"), { fileName: "given.svg", scales });
  private readonly made = new Picture(part("automaton-picture"), { fileName: "automaton.svg", scales });
  private readonly list = new RowList(part("working"), { followsPointer: false, chosen: (_, step) => this.goTo(step) });
  private readonly stepper = new Stepper(part("working-steps"), (step) => this.goTo(step));
  private steps: Step[] = [];
  private running: Marks = {};

  /** Shows an automaton, or that there is none. */
  show(automaton?: Automaton): void {
    const [givenTitle, madeTitle] = titles[state.stage] ?? ["", ""];
    this.given.title = givenTitle;
    this.made.title = madeTitle;
    part("pictures").className = state.stage;
    part("given-picture").hidden = !automaton?.given;
    if (automaton?.given) this.given.draw(automaton.given);
    if (automaton) this.made.draw(automaton.dot);
    else this.made.clear("There is no automaton to show.");
    part("table").textContent = automaton?.table ?? "";

    // The last row stands for the finished automaton.
    this.steps = automaton?.steps.length ? [...automaton.steps, { text: "done" }] : [];
    const rows = this.steps.map(({ text }) => ({ from: 0, to: 0, depth: 0, style: "", cells: [text] }));
    this.list.show({ rows, isCut: false });
    this.showStep();
  }

  /** Lights up the states that a string has led to. They show once the construction is finished. */
  run(states: number[]): void {
    this.running = { lit: namesOf(states) };
    this.showStep();
  }

  private goTo(step: number): void {
    const isLast = step >= this.steps.length - 1;
    update({ working: isLast ? "" : String(step) });
    this.showStep();
    this.list.light(step);
  }

  private showStep(): void {
    const wanted = state.working === "" ? Infinity : Number(state.working);
    const index = this.stepper.show(wanted, this.steps.length);
    const step = index < this.steps.length - 1 ? this.steps[index] : undefined;
    this.list.light(step ? index : -1);
    this.given.mark({ lit: namesOf(step?.from), reached: namesOf(step?.to), apart: namesOf(step?.apart) });
    const isUnfinished = step !== undefined && state.stage in titles;
    part("automaton-picture").classList.toggle("unfinished", isUnfinished);
    if (!isUnfinished) {
      this.made.mark(this.running);
      return;
    }
    const ends = namesOf(step.made);
    const made = this.steps.slice(0, index + 1).flatMap(madeBy);
    this.made.mark({ made, lit: ends.slice(0, -1), reached: ends.slice(-1) });
  }
}
