import { button, make } from "./dom";

/** Buttons and a slider that go through steps 0 to some last one. */
export class Stepper {
  private readonly slider = make("input", "");

  /** The user has asked for a step when moved is called. */
  constructor(parent: HTMLElement, moved: (step: number) => void) {
    this.slider.type = "range";
    this.slider.max = "0";
    this.slider.ariaLabel = "Step";
    const moveBy = (steps: number) => moved(this.within(this.slider.valueAsNumber + steps));
    this.slider.oninput = () => moveBy(0);
    parent.append(
      button("Start", () => moved(0)),
      button("Back", () => moveBy(-1)),
      button("Next", () => moveBy(1)),
      this.slider,
    );
  }

  private within(step: number): number {
    return Math.max(0, Math.min(step, Number(this.slider.max)));
  }

  /** Shows the step that is nearest to a wanted one among so many, and returns it. */
  show(wanted: number, count: number): number {
    this.slider.max = String(Math.max(0, count - 1));
    this.slider.valueAsNumber = this.within(Math.trunc(wanted) || 0);
    return this.slider.valueAsNumber;
  }
}
