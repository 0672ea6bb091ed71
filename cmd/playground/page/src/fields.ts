import counter from "../../../../docs/examples/mistakes/Counter.java";
import numbers from "../../../../docs/examples/specs/numbers.l";

// Links and stored work leave out what has its default, so neither a name nor a default may ever change.
const writtenDefaults = {
  text: counter,
  dialect: "minijava",
  grammar: "", // stands for the dialect's
  language: "(a|b)*abb",
  other: "(a|b)*bb",
  input: "babb",
  spec: numbers,
  sample: "10.50 10..50 12.3e+q\nif ifa\n",
};

// The name of the file that each editor's text is from, if any.
const fileDefaults = { textFile: "", grammarFile: "", languageFile: "", otherFile: "", specFile: "", sampleFile: "" };

/** A field that holds the name of a file. */
export type FileField = keyof typeof fileDefaults;

/** All such fields. */
export const fileFields = Object.keys(fileDefaults) as FileField[];

/** The state of a page that nobody has touched. */
export const defaults = {
  view: "program",
  pane: "outline",
  descent: "0",
  beside: "features",
  notation: "flex",
  stage: "min",
  step: "0",
  working: "", // stands for the last step
  ...writtenDefaults,
  ...fileDefaults,
};

/** All that a link carries. */
export type State = typeof defaults;

/** The names of the fields. */
export const names = Object.keys(defaults) as (keyof State)[];

/** The fields that a user writes. The others only say what is looked at, and how. */
export const writtenNames = Object.keys(writtenDefaults) as (keyof State)[];

/** Reports whether two states hold the same writing. */
export function isSameWork(a: State, b: State): boolean {
  return writtenNames.every((name) => a[name] === b[name]);
}

/** Returns a state as the fragment of a link. It is never empty, since an address without one opens the last work. */
export function encode(state: State): string {
  const given = names.filter((name) => name === "view" || state[name] !== defaults[name]);
  return new URLSearchParams(given.map((name) => [name, state[name]])).toString();
}

/** Reads the fragment of a link. */
export function decode(fragment: string): State {
  const fields = new URLSearchParams(fragment);
  const state = { ...defaults };
  for (const name of names) state[name] = fields.get(name) ?? defaults[name];
  return state;
}
