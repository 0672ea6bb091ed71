import { button, make } from "./dom";

const moves: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** Reports whether a key is meant for a control that has its own use for the arrows. */
function isTaken(event: KeyboardEvent): boolean {
  const isInControl = event.target instanceof Element && event.target.closest("input, select, dialog, .editor, .tabs");
  return Boolean(isInControl) || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
}

/** A slider and buttons that go through steps 0 to some last one. While they show, so do the left and right arrows. */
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
      this.slider,
      button("Start", () => moved(0)),
      button("Back", () => moveBy(-1)),
      button("Next", () => moveBy(1)),
    );
    addEventListener("keydown", (event) => {
      const by = moves[event.key];
      if (by === undefined || isTaken(event) || !parent.checkVisibility()) return;
      event.preventDefault();
      moveBy(by);
    });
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
