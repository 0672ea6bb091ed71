import type { Descent, MarkedRule, Program } from "./answers";
import { make, part, reveal } from "./dom";
import type { Editor } from "./editor";
import { ask } from "./helper";
import { RowList } from "./list";
import { state, update } from "./state";
import { Stepper } from "./stepper";

/** The steps of a recursive descent, with the rules that are open and the place in the innermost. */
export class DescentPane {
  private readonly list = new RowList(part("descent"), { followsPointer: false, chosen: (_, step) => this.goTo(step) });
  private readonly stepper = new Stepper(part("descent-steps"), (step) => this.goTo(step));
  private descent?: Descent;

  constructor(private readonly editor: Editor) {
    part("to-cursor").onclick = () => this.goToCursor();
  }

  /** Shows the descent through a program. */
  show(program: Program): void {
    ask("descent", program, (reply) => {
      this.descent = reply.value;
      this.list.showReply(reply);
      this.showStep();
    });
  }

  /** Goes to where the token at the cursor is accepted, or else as far as the descent gets. */
  private goToCursor(): void {
    const step = this.list.rows.findIndex(({ style, to }) => style !== "rule" && to > this.editor.cursor);
    this.goTo(step >= 0 ? step : this.list.rows.length - 1);
  }

  private goTo(step: number): void {
    update({ descent: String(step) });
    this.showStep();
  }

  private showStep(): void {
    const step = this.stepper.show(Number(state.descent), this.list.rows.length);
    this.list.light(step);
    this.editor.light(this.list.rows[step]);
    part("open-rules").textContent = this.openRules(step).join(" › ");
    showRule(this.descent?.rules[this.descent.shown[step] ?? 0]);
  }

  private openRules(step: number): string[] {
    const open: string[] = [];
    for (const row of this.list.rows.slice(0, step + 1)) {
      open.length = Math.min(open.length, row.depth);
      if (row.style === "rule") open.push(row.cells[0] ?? "");
    }
    return open;
  }
}

function showRule(rule?: MarkedRule): void {
  const box = part("rule");
  box.replaceChildren();
  if (!rule) return;
  const place = make("span", "dot", "•");
  box.append(rule.before, make("span", "lit", rule.past), place, make("b", "", rule.next), rule.after);
  reveal(place, box);
}
