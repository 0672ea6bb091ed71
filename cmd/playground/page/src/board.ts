import type { Automaton } from "./answers";
import { Construction } from "./construction";
import { find, part } from "./dom";
import { state, update } from "./state";
import { Trial } from "./trial";

/** The pictures with the controls that step through them. While one steps, the inputs fold away and it fills the screen. */
export class Board {
  private readonly subject = find("subject", HTMLSelectElement);
  private readonly construction = new Construction(() => this.stepThrough("working"));
  private readonly trial = new Trial(() => this.stepThrough("string"));

  constructor() {
    this.subject.onchange = () => this.stepThrough(this.subject.value);
    part("step-input").onclick = () => {
      update({ step: "0" });
      this.stepThrough("string");
      part("board").focus({ preventScroll: true });
    };
    part("fold").onclick = () => this.fold(!part("inputs").hidden);
    // After a click on a tab, the arrows should step and not go on to the next tab.
    part("stages").addEventListener("click", ({ detail: clicks }) => {
      if (clicks > 0) part("board").focus({ preventScroll: true });
    });
    // When a phone is turned, the page keeps its place but the board does not.
    matchMedia("(orientation: portrait)").onchange = () => {
      if (part("inputs").hidden) part("board").scrollIntoView();
    };
    if (state.working !== "") this.stepThrough("working");
    else if (state.step !== "0") this.stepThrough("string");
  }

  /** Shows an automaton, or else why there is none. */
  show(automaton: Automaton | undefined, whyNone: string): void {
    this.construction.show(automaton, whyNone);
    this.trial.show(automaton);
    part("steps").hidden = automaton === undefined;
    part("step-input").hidden = automaton === undefined;
    if (automaton === undefined && part("inputs").hidden) this.fold(false); // The reason is beside them.
    this.showStep();
  }

  /** A link says what is stepped through by the one of the two steps that is not at its default. */
  private stepThrough(subject: string): void {
    this.subject.value = subject;
    update(subject === "string" ? { working: "" } : { step: "0" });
    this.fold(true);
    this.showStep();
  }

  private showStep(): void {
    const isString = this.subject.value === "string";
    part("input-steps").hidden = !isString;
    part("working-steps").hidden = isString;
    if (isString) this.construction.showRun(this.trial.showStep());
    else this.construction.showStep();
  }

  private fold(isFolded: boolean): void {
    part("inputs").hidden = isFolded;
    part("fold").textContent = isFolded ? "Inputs" : "Hide inputs";
    part("fold").ariaExpanded = String(!isFolded);
    if (isFolded) part("board").scrollIntoView();
    else scrollTo(0, 0);
  }
}
