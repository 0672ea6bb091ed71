import counter from "../../../../docs/examples/mistakes/Counter.java";
import numbers from "../../../../docs/examples/specs/numbers.l";

const defaults = {
  view: "program",
  text: counter,
  dialect: "minijava",
  pane: "outline",
  descent: "0",
  language: "(a|b)*abb",
  notation: "flex",
  stage: "min",
  input: "babb",
  step: "0",
  other: "(a|b)*bb",
  spec: numbers,
  sample: "10.50 10..50 12.3e+q\nif ifa\n",
};

/** All that a link carries. */
export type State = typeof defaults;

const keys = Object.keys(defaults) as (keyof State)[];

/** The current state. Change it with update. */
export const state: State = { ...defaults };

const fragment = new URLSearchParams(location.hash.slice(1));
for (const key of keys) state[key] = fragment.get(key) ?? defaults[key];

const longestLink = 1_000_000; // Browsers refuse not much more.

/** Returns the address of the page as it is now, or nothing if that would be too long. */
export function link(): string | undefined {
  if (keys.some((key) => state[key].length > longestLink)) return undefined;
  const address = new URL(location.href);
  address.hash = new URLSearchParams(keys.filter((key) => state[key] !== defaults[key]).map((key) => [key, state[key]])).toString();
  return address.href.length <= longestLink ? address.href : undefined;
}

let timer: number | undefined;

/** Changes the state, and after a pause the address. */
export function update(change: Partial<State>): void {
  Object.assign(state, change);
  clearTimeout(timer);
  timer = window.setTimeout(() => history.replaceState(null, "", link() ?? "#"), 300);
}

// A link that is pasted into this tab changes only the fragment.
addEventListener("hashchange", () => location.reload());
