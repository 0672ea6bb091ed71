import type { Diagnostic } from "./answers";
import { make } from "./dom";
import type { Editor } from "./editor";

const badges = { safe: "Fix", guess: "Guess", placeholder: "Fill in" };

/** Underlines diagnostics in an editor, and lists them with a button for each fix. */
export function showDiagnostics(list: HTMLElement, editor: Editor, diagnostics: Diagnostic[]): void {
  const text = editor.text;
  editor.underline(diagnostics);
  const items = diagnostics.map((d) => {
    const place = make("button", "place", d.place);
    place.title = "Go there";
    place.hidden = d.place === "";
    place.onclick = () => editor.visit(d);
    const words = make("div", "words", make("span", "severity", `${d.severity}: `), make("span", "message", d.message));
    if (d.help !== "") words.append(make("div", "help", d.help));
    const { fix } = d;
    if (fix) {
      const button = make("button", `fix ${fix.applicability}`, make("b", "", badges[fix.applicability]), ` ${fix.title}`);
      button.onclick = () => {
        if (editor.text === text) editor.apply(fix); // or else its offsets are stale
      };
      words.append(make("div", "", button));
    }
    const item = make("li", d.severity, place, words);
    item.dataset.code = d.code;
    return item;
  });
  list.replaceChildren(...items);
}

/** Lists a problem in place of any diagnostics. */
export function showProblem(list: HTMLElement, editor: Editor, problem: string): void {
  showDiagnostics(list, editor, [{ from: 0, to: 0, place: "", severity: "error", code: "", message: problem, help: "" }]);
}
