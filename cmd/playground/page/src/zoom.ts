import { button } from "./dom";

const smallest = 0.02;
const largest = 4;
const notch = 1.3;

/** The sizes that a picture may take by itself, to fit its canvas. */
export interface Scales {
  least: number;
  most: number;
}

/** Scales the picture in a canvas, by buttons or by the wheel with Ctrl, which is also what a pinch sends. */
export class Zoom {
  readonly buttons = [
    button("−", () => this.by(1 / notch), "Zoom out"),
    button("+", () => this.by(notch), "Zoom in"),
    button("Fit", () => this.fitWhole()),
  ];
  private scale = 1;

  /** The picture fits itself to the canvas, within the scales, until the user zooms. It tells when the canvas is resized. */
  constructor(
    private readonly canvas: HTMLElement,
    private scales: Scales | undefined,
    resized: () => void,
  ) {
    const wheeled = (event: WheelEvent) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      const notches = Math.max(-1, Math.min(1, -event.deltaY / 50));
      this.by(notch ** notches, new DOMPoint(event.clientX, event.clientY));
    };
    canvas.addEventListener("wheel", wheeled, { passive: false });
    const observer = new ResizeObserver(() => {
      this.refit();
      resized();
    });
    observer.observe(canvas, { box: "border-box" });
  }

  /** Fits a new picture, unless the user has chosen a scale. */
  refit(): void {
    const size = this.canvas.querySelector("svg")?.getBoundingClientRect();
    if (!this.scales || !size?.width) return;
    const margin = 12;
    const across = (this.canvas.offsetWidth - margin) / size.width;
    const down = (this.canvas.offsetHeight - margin) / size.height;
    const fitting = this.scale * Math.min(across, down);
    this.setScale(Math.max(this.scales.least, Math.min(fitting, this.scales.most)));
  }

  private fitWhole(): void {
    this.scales = { least: smallest, most: 1.5 };
    this.refit();
  }

  private setScale(scale: number): void {
    this.scale = Math.max(smallest, Math.min(scale, largest));
    this.canvas.style.setProperty("--zoom", String(this.scale));
  }

  /** Zooms so that one point of the screen, by default the middle of the canvas, shows what it did. */
  private by(factor: number, fixed = this.middle()): void {
    const picture = this.canvas.querySelector("svg");
    if (!picture) return;
    const before = picture.getBoundingClientRect();
    this.scales = undefined;
    this.setScale(this.scale * factor);
    const after = picture.getBoundingClientRect();
    const growth = after.width / before.width;
    this.canvas.scrollLeft += after.left + (fixed.x - before.left) * growth - fixed.x;
    this.canvas.scrollTop += after.top + (fixed.y - before.top) * growth - fixed.y;
  }

  private middle(): DOMPoint {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return new DOMPoint(left + width / 2, top + height / 2);
  }
}
