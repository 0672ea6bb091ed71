// The questions that internal/answer takes, and what it gives for each.

/** A stretch of an editor's text. */
export interface Range {
  from: number;
  to: number;
}

/** Edits that mend a mistake together. */
export interface Fix {
  title: string;
  applicability: "safe" | "guess" | "placeholder";
  edits: (Range & { insert: string })[];
}

/** One thing to tell the author of a text. Its place is empty if it is about all of that. */
export interface Diagnostic extends Range {
  place: string;
  severity: "error" | "warning" | "note";
  code: string;
  message: string;
  help: string;
  fix?: Fix;
}

/** A line of a list, that stands for some text. */
export interface Row extends Range {
  cells: string[];
  depth: number;
  style: string;
  rule?: Range;
}

/** A list, which may be only the start of a longer one. */
export interface Rows {
  rows: Row[];
  isCut: boolean;
}

/** A dialect, with all that could be chosen for it. */
export interface Language {
  dialect: string;
  base: string;
  bases: string[];
  features: { name: string; group: string; adds: string; example: string; isOn: boolean }[];
  grammar: string;
}

/** An automaton, and its states before each symbol of an input and after the last. */
export interface Automaton {
  diagnostics: Diagnostic[];
  states: number;
  dot: string;
  table: string;
  working: string;
  run: { states: number[]; accepts: boolean }[];
}

interface Program {
  text: string;
  dialect: string;
}

/** For each kind of question: what is sent, and what comes back. */
export interface Questions {
  check: [Program, { status: "valid" | "invalid" | "unjudged"; diagnostics: Diagnostic[] }];
  colours: [Program, (Range & { style: string })[]];
  tokens: [Program, Rows];
  tree: [Program, Rows & { dot: string; isRepaired: boolean }];
  descent: [Program, Rows];
  dialect: [{ dialect: string; toggle: string }, Language];
  automaton: [{ text: string; notation: string; stage: string; input: string }, Automaton];
  compare: [{ text: string; other: string; notation: string }, string];
  scan: [{ text: string; other: string }, Rows & { ofSpec: Diagnostic[]; ofText: Diagnostic[] }];
  /** From DOT to SVG. The picture worker answers this one. */
  picture: [string, string];
}

/** An answer, or why there is none. */
export type Reply<T> = { value: T; problem?: undefined } | { problem: string };
