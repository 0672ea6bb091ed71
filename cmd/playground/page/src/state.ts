import { type State, decode, defaults, encode, isSameWork, names } from "./fields";
import { notify } from "./notice";
import { Slot, type Work, allWork } from "./work";

const fragment = location.hash.slice(1);
const earlier = allWork();

function workToResume(): Work | undefined {
  // After a reload, the tab's history has the key of its work.
  const reloaded = earlier.find(({ key }) => key === history.state);
  return reloaded ?? (fragment === "" ? earlier[0] : undefined);
}

const resumed = workToResume();

/** The current state. Change it with update. */
export const state: State = resumed?.state ?? decode(fragment);

function workDisplaced(): Work | undefined {
  const last = earlier[0];
  if (resumed || !last) return undefined;
  return isSameWork(last.state, state) ? undefined : last;
}

/** The user's own work, if a link has opened something else in its place. */
export const displaced = workDisplaced();

// What a link holds gets no slot until it is edited, so that looking at one does not make it the last work.
let slot = fragment === "" || resumed ? new Slot(resumed?.key) : undefined;

/** Returns the key of the work in this tab, if it has one. */
export function currentKey(): string | undefined {
  return slot?.key;
}

/** Keeps the work as it is now among the earlier ones: the next edit starts a new one. */
export function setAside(): void {
  slot = undefined;
}

function keep(isEdit: boolean): void {
  if (slot === undefined || slot.isTaken) {
    if (!isEdit) return;
    slot = new Slot();
  }
  if (history.state !== slot.key) history.replaceState(slot.key, "");
  const isKept = slot.keep(state);
  if (!isKept && isEdit) {
    notify("The browser cannot keep this work: its storage is full or switched off. Save it to a file.");
  }
}

const longestLink = 1_000_000; // Browsers refuse not much more.

/** Returns the address of the page as it is now, or nothing if that would be too long. */
export function link(): string | undefined {
  if (names.some((name) => state[name].length > longestLink)) return undefined;
  const address = new URL(location.href);
  address.hash = encode(state);
  return address.href.length <= longestLink ? address.href : undefined;
}

/** Brings the address bar up to date. */
export function showLink(): void {
  history.replaceState(currentKey(), "", link() ?? "#");
}

let pause: number | undefined;

/** Changes the state and keeps it. The address follows after a pause. */
export function update(change: Partial<State>): void {
  const before = { ...state };
  Object.assign(state, change);
  if (names.every((name) => state[name] === before[name])) return;
  keep(!isSameWork(before, state));
  clearTimeout(pause);
  pause = window.setTimeout(showLink, 300);
}

function reload(): void {
  clearTimeout(pause);
  location.reload();
}

/** Opens some earlier work, or else the examples. The browser's Back button returns. */
export function openWork(work?: Work): void {
  history.pushState(work?.key, "", `#${encode(defaults)}`);
  reload();
}

// A link that is pasted into this tab changes only the fragment.
addEventListener("hashchange", reload);
