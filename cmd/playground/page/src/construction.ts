import type { Automaton, Step } from "./answers";
import { part } from "./dom";
import { type Legend, legendOf, titles, withExpression } from "./legends";
import { RowList } from "./list";
import { type Marks, Picture } from "./picture";
import { state, update } from "./state";
import { Stepper } from "./stepper";

// At the least scale, a label is as large as the page's small text. A picture that does not fit then scrolls.
// The most is no more than the least with Large text, so that this never makes a picture smaller.
const scales = { least: 0.92, most: 1.34 };

function namesOf(states: number[] = []): string[] {
  return states.map(String);
}

/** Returns the states and the edge that a step adds to the DFA. */
function madeBy({ made = [] }: Step): string[] {
  const edge = made.length === 1 ? `start->${made.join()}` : made.join("->");
  return [...namesOf(made), edge];
}

function marksOf({ from, to, apart }: Step): Marks {
  return { lit: namesOf(from), reached: namesOf(to), apart: namesOf(apart) };
}

/** An automaton and what it is made from, with the working a step at a time. */
export class Construction {
  private readonly given = new Picture(part("given-picture"), { fileName: "given.svg", scales });
  private readonly made = new Picture(part("automaton-picture"), { fileName: "automaton.svg", scales });
  private readonly list = new RowList(part("working"), { followsPointer: false, chosen: (_, step) => this.goTo(step) });
  private readonly stepper = new Stepper(part("working-steps"), (step) => this.goTo(step));
  private automaton?: Automaton;
  private steps: Step[] = [];

  /** The user has gone to a step when stepped is called. */
  constructor(private readonly stepped: () => void) {}

  /** Shows an automaton, or else why there is none. */
  show(automaton: Automaton | undefined, whyNone: string): void {
    this.automaton = automaton;
    part("pictures").className = state.stage;
    if (automaton?.given) this.given.draw(automaton.given);
    if (automaton) this.made.draw(automaton.dot);
    else this.made.clear(whyNone);
    part("table").textContent = automaton?.table ?? "";
    const states = automaton?.states === 1 ? "1 state" : `${automaton?.states ?? 0} states`;
    part("state-count").textContent = automaton ? states : "";

    // The last row stands for the finished automaton.
    const done = { text: `Done, with ${states}. Start goes through the construction.` };
    this.steps = automaton?.steps.length ? [...automaton.steps, done] : [];
    const rows = this.steps.map(({ text }) => ({ from: 0, to: 0, depth: 0, style: "", cells: [text] }));
    this.list.show({ rows, isCut: false });
  }

  /** Shows the finished automaton, with the states that a string has led to. */
  showRun(states: number[]): void {
    this.list.light(-1);
    this.showPictures(false, true);
    this.showMade({ lit: namesOf(states) }, { lit: "where the string has led" });
  }

  /** Shows the step of the construction that the state has. */
  showStep(): void {
    const wanted = state.working === "" ? Infinity : Number(state.working);
    const index = this.stepper.show(wanted, this.steps.length);
    const step = index < this.steps.length - 1 ? this.steps[index] : undefined;
    const isLast = step === this.automaton?.steps.at(-1);
    part("sentence").textContent = this.steps[index]?.text ?? "There is nothing to construct.";
    this.list.light(step ? index : -1);
    const hasGiven = step !== undefined && Boolean(this.automaton?.given);
    this.showPictures(hasGiven, !hasGiven || step.made !== undefined);
    if (hasGiven) {
      this.given.mark(marksOf(step));
      this.given.describe(
        withExpression(titles[state.stage]?.given ?? "", state.language),
        legendOf(state.stage, step, isLast),
      );
    }
    if (step?.made) {
      const ends = namesOf(step.made);
      const made = this.steps.slice(0, index + 1).flatMap(madeBy);
      this.showMade({ made, lit: ends.slice(0, -1), reached: ends.slice(-1) }, { lit: "from", reached: "to" });
    } else if (step && state.stage === "nfa") {
      this.showMade(marksOf(step), legendOf(state.stage, step, isLast));
    } else {
      this.showMade({});
    }
  }

  /** Only the pictures that a step changes take up room. */
  private showPictures(given: boolean, made: boolean): void {
    part("given-picture").hidden = !given;
    part("automaton-picture").hidden = !made;
  }

  private showMade(marks: Marks, legend: Legend = {}): void {
    part("automaton-picture").classList.toggle("unfinished", marks.made !== undefined);
    this.made.mark(marks);
    const title = titles[state.stage]?.made ?? "";
    this.made.describe(part("given-picture").hidden ? withExpression(title, state.language) : title, legend);
  }

  private goTo(step: number): void {
    const isLast = step >= this.steps.length - 1;
    update({ working: isLast ? "" : String(step) });
    this.stepped();
    this.list.light(step);
  }
}
