// A grammar's files are one text, with a line such as "==> lexer.flex <==" above each.
import type { Text } from "@codemirror/state";

/** A file's name and what it holds. */
export interface NamedText {
  name: string;
  text: string;
}

const header = /^==> (.*) <==$/m;

const isScanner = ({ name }: NamedText) => /(\.(l|ll|lex|j?flex)|lexer\.g4)$/i.test(name);
const needsScanner = ({ name }: NamedText) => /(\.(y|yy|ypp|yacc|cup)|parser\.g4)$/i.test(name);

/** Returns one text for some files, and a name to save it by. */
export function join(files: NamedText[]): NamedText {
  const [only, second] = files;
  if (only && !second) return only;
  return { name: "grammar.txt", text: files.map(({ name, text }) => `==> ${name} <==\n${text}`).join("\n") };
}

/** Undoes join. */
export function split(whole: NamedText): NamedText[] {
  const [first = "", ...namesAndTexts] = whole.text.split(new RegExp(`\\n?${header.source}\\n`, "m"));
  const files = [{ name: whole.name || "grammar", text: first }];
  for (let i = 0; i < namesAndTexts.length; i += 2) {
    files.push({ name: namesAndTexts[i] ?? "", text: namesAndTexts[i + 1] ?? "" });
  }
  return files.filter(({ text }) => text.trim() !== "");
}

/** Returns some files that have been opened, with the earlier parser of a lone scanner or the earlier scanner of a lone parser. */
export function withPartner(opened: NamedText[], earlier: NamedText[]): NamedText[] {
  if (opened.every(isScanner)) return [...earlier.filter((file) => !isScanner(file)), ...opened];
  if (opened.every(needsScanner)) return [...opened, ...earlier.filter(isScanner)];
  return opened;
}

/** Returns the file that a line is in, or "" if there is only one, and the number that the line has there. */
export function lineInFile(text: Text, line: number): { name: string; line: number } {
  for (let above = Math.min(line, text.lines); above > 0; above--) {
    const name = header.exec(text.line(above).text)?.[1];
    if (name !== undefined) return { name, line: line - above };
  }
  return { name: "", line };
}

/** Turns a place such as "40:3" into "lexer.flex:2:3", if the text has several files. */
export function placeInFile(text: Text, place: string): string {
  const [inWhole, column = ""] = place.split(":");
  const { name, line } = lineInFile(text, Number(inWhole));
  return name === "" ? place : `${name}:${line}:${column}`;
}
