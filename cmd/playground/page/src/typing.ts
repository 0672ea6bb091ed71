// Help with typing. It goes by braces alone, so a line that lacks its ")" shifts nothing.
// It adds nothing but blanks: a closer that came by itself would be typed again, or change an expression unseen.
import { insertNewlineAndIndent } from "@codemirror/commands";
import { type IndentContext, bracketMatching, indentOnInput, indentService, indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";

const commentsAndQuotes = /\/\/.*|\/\*[^]*?(\*\/|$)|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'/g;
const masked = "·";

/** Returns the lines before a position that have any text, with what is in a comment or in quotes masked. */
function linesBefore(context: IndentContext, position: number): string[] {
  const code = context.state.sliceDoc(0, position).replace(commentsAndQuotes, (text) => text.replace(/\S/g, masked));
  return code.split("\n").filter((line) => line.trim() !== "");
}

/** Returns the line of the innermost brace that is open. */
function openingLine(lines: string[]): string | undefined {
  const open: string[] = [];
  for (const line of lines) {
    for (const [brace] of line.matchAll(/[{}]/g)) {
      if (brace === "{") open.push(line);
      else open.pop();
    }
  }
  return open.at(-1);
}

function indentation(context: IndentContext, position: number): number {
  const depthOf = (line: string) => context.countColumn(line, Math.max(0, line.search(/\S/)));
  const lines = linesBefore(context, position);
  const above = lines.at(-1) ?? "";
  if (context.textAfterPos(position).trimStart().startsWith("}")) return depthOf(openingLine(lines) ?? above);
  const opensBlock = above.replaceAll(masked, "").trimEnd().endsWith("{");
  return depthOf(above) + (opensBlock ? context.unit : 0);
}

/** Indents each new line, and a closing brace as deep as the line of its partner. It marks the partner of any bracket. */
export const indenting: Extension = [
  keymap.of([{ key: "Enter", run: insertNewlineAndIndent }]),
  bracketMatching(),
  indentUnit.of("    "),
  indentService.of(indentation),
  indentOnInput(),
  EditorState.languageData.of(() => [{ indentOnInput: /^\s*\}$/ }]),
];
