// Help with typing. It goes by brackets alone, so it serves any language.
// It adds nothing but blanks: a closer that came by itself would be typed again, or change an expression unseen.
import {
  type IndentContext,
  bracketMatching,
  indentOnInput,
  indentService,
  indentUnit,
  matchBrackets,
} from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";

const startsWithCloser = /^\s*[}\])]/;
const endsWithOpener = /[{[(]\s*(\/\/.*)?$/;

/** Returns the last line with any text before the one that starts at a position. */
function lineAbove(context: IndentContext, position: number): string {
  const { doc } = context.state;
  const line = doc.lineAt(position);
  let text = doc.sliceString(line.from, position); // Enter is about to break the line here.
  for (let number = line.number - 1; number > 0 && text.trim() === ""; number--) {
    text = doc.line(number).text;
  }
  return text;
}

function indentation(context: IndentContext, position: number): number {
  const depthOf = (line: string) => context.countColumn(line, Math.max(0, line.search(/\S/)));
  const closer = startsWithCloser.exec(context.textAfterPos(position));
  const opener = closer && matchBrackets(context.state, position + closer[0].length, -1)?.end;
  if (opener) return depthOf(context.state.doc.lineAt(opener.from).text);
  const above = lineAbove(context, position);
  return depthOf(above) + (endsWithOpener.test(above) ? context.unit : 0);
}

/** Indents each new line, and a closing bracket as deep as the line of its partner, which it marks. */
export const indenting: Extension = [
  bracketMatching(),
  indentUnit.of("    "),
  indentService.of(indentation),
  indentOnInput(),
  EditorState.languageData.of(() => [{ indentOnInput: /^\s*[}\])]$/ }]),
];
