import type { Diagnostic, Offer, Range, Reply } from "./answers";
import { make } from "./dom";
import type { Editor } from "./editor";
import { placeInFile } from "./joined";

const badges = { safe: "Fix", guess: "Guess", placeholder: "Fill in" };

function remedy(style: string, badge: string, title: string, pressed: () => void): HTMLElement {
  const button = make("button", `fix ${style}`, make("b", "", badge), ` ${title}`);
  // The second of a double click would land on the button that has taken this one's place.
  button.onclick = ({ detail: clicks }) => {
    if (clicks < 2) pressed();
  };
  return button;
}

/** The diagnostics of an editor: underlined in it, and listed with a button for each way to mend one. */
export class DiagnosticList {
  constructor(
    private readonly element: HTMLElement,
    private readonly editor: Editor,
    private readonly accepted?: (offer: Offer) => void,
  ) {}

  /** Replaces the diagnostics. */
  show(diagnostics: Diagnostic[]): void {
    const text = this.editor.text;
    this.editor.underline(diagnostics);
    this.element.replaceChildren(...diagnostics.map((diagnostic) => this.itemOf(diagnostic, text)));
  }

  /** Shows the diagnostics of a reply, or its problem in their place. */
  showReply(reply: Reply<{ diagnostics: Diagnostic[] }>): void {
    if (reply.problem === undefined) this.show(reply.value.diagnostics);
    else this.showProblem(reply.problem);
  }

  /** Lists a problem in place of any diagnostics. */
  showProblem(message: string): void {
    this.show([
      {
        from: 0,
        to: 0,
        place: "",
        severity: "error",
        code: "",
        message,
        help: "",
        others: [],
        details: [],
        rewrite: "",
      },
    ]);
  }

  private itemOf(diagnostic: Diagnostic, text: string): HTMLElement {
    const { severity, message, help } = diagnostic;
    const words = make("div", "words", make("span", "severity", `${severity}: `), make("span", "message", message));
    for (const other of diagnostic.others) words.append(make("div", "help", this.buttonTo(other), ` ${other.message}`));
    for (const detail of diagnostic.details) words.append(make("div", "detail", detail));
    if (help !== "") words.append(make("div", "help", help));
    if (diagnostic.rewrite !== "") words.append(make("pre", "rewrite", diagnostic.rewrite));
    words.append(this.remediesOf(diagnostic, text));
    const item = make("li", severity, this.buttonTo(diagnostic), words);
    item.dataset.code = diagnostic.code;
    return item;
  }

  private buttonTo(target: Range & { place: string }): HTMLElement {
    const button = make("button", "place", placeInFile(this.editor.document, target.place));
    button.title = "Go there";
    button.hidden = target.place === "";
    button.onclick = () => this.editor.visit(target);
    return button;
  }

  private remediesOf({ fix, offer }: Diagnostic, text: string): HTMLElement {
    const remedies = make("div", "remedies");
    if (fix) {
      const apply = () => {
        if (this.editor.text === text) this.editor.apply(fix); // or else its offsets are stale
      };
      remedies.append(remedy(fix.applicability, badges[fix.applicability], fix.title, apply));
    }
    if (offer) remedies.append(remedy("offer", "Switch", offer.title, () => this.accepted?.(offer)));
    return remedies;
  }
}
