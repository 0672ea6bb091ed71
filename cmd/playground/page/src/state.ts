// Each entry of the tab's history has the key of its work, if it is work and not just a link.
import { type State, decode, defaults, encode, isSameWork, names } from "./fields";
import { notify } from "./notice";
import { Slot } from "./slot";
import { ofTab } from "./storage";
import { type Work, lastWork, loadWork, markAsLast, newKey, storeWork } from "./work";

const fragment = location.hash.slice(1);

/** Whether the page was opened by its plain address, and not by a link, a reload or the browser's history. */
export const isPlainVisit = fragment === "" && typeof history.state !== "string";

function keyToOpen(): string | undefined {
  if (isPlainVisit) return lastWork()?.key ?? newKey();
  return typeof history.state === "string" ? history.state : undefined;
}

const openedKey = keyToOpen();
const opened = openedKey === undefined ? undefined : loadWork(openedKey);
const resumed = (opened && !isPlainVisit ? Slot.shownBefore(opened.key) : undefined) ?? opened?.state;

/** The current state. Change it with update. */
export const state: State = resumed ? { ...resumed } : decode(fragment);

/** Whether this tab shows a link, edited or not. That never takes the place of the user's own work. */
export const isFromLink = !isPlainVisit && (openedKey === undefined || opened?.isFromLink === true);

// What a link holds gets no slot until it is edited.
let slot = openedKey === undefined ? undefined : new Slot(openedKey, resumed);

/** Returns the key of the work in this tab, if it has one. */
export function currentKey(): string | undefined {
  return slot?.key;
}

/** Keeps the work as it is now among the earlier ones: the next edit starts a new one. */
export function setAside(): void {
  slot = undefined;
}

function keep(isEdit: boolean, isInUse = true): void {
  if (!isEdit && (slot?.isEmpty ?? true)) return;
  if (slot === undefined || slot.isTaken) slot = Slot.holding(state);
  if (slot.keep(state, isFromLink)) {
    if (history.state !== slot.key) history.replaceState(slot.key, "");
    if (isInUse && !isFromLink) markAsLast(slot.key);
  } else if (isEdit) {
    notify("The browser cannot keep this work: its storage is full or switched off. Save it to a file.");
    // Only the address has the newest text now, so a reload must open that and not what is stored.
    setAside();
    showLink();
  }
}

const longestLink = 1_000_000; // Browsers refuse not much more.

/** Returns the address of the page in some state, or nothing if that would be too long. */
export function link(of = state): string | undefined {
  if (names.some((name) => of[name].length > longestLink)) return undefined;
  const address = new URL(location.href);
  address.hash = encode(of);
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
  showLink();
  const latest = work && (loadWork(work.key) ?? work);
  if (latest) {
    storeWork({ ...latest, isFromLink: false });
    ofTab.store(latest.key, null); // What this tab once showed of it is not what was asked for.
  }
  history.pushState(latest?.key ?? newKey(), "", link(latest?.state ?? defaults) ?? "#");
  reload();
}

keep(false);

// Back, Forward and a link that is pasted into this tab all stay within the page.
addEventListener("popstate", reload);

// If another tab has begun to edit this work, what this tab shows becomes work of its own.
addEventListener("storage", () => {
  if (slot?.isTaken) keep(false, false);
});

document.addEventListener("visibilitychange", () => {
  if (!document.hidden) keep(false);
});
