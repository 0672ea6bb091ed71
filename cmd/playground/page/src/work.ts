import { type State, decode, encode, isSameWork } from "./fields";
import { ofBrowser } from "./storage";

/** A state that the browser keeps. It is stored as a link's fragment, with a few more fields. */
export interface Work {
  key: string;
  time: number;
  /** What the user has called it, or nothing. */
  title: string;
  /** It began as an edit of a link, and has not been opened as work since. */
  isFromLink: boolean;
  state: State;
}

const keyPrefix = "work ";

/** Returns a key that no work has. */
export function newKey(): string {
  return `${keyPrefix}${Date.now()}-${Math.random()}`;
}

/** Returns the work with a key, if there is any. */
export function loadWork(key: string): Work | undefined {
  const stored = ofBrowser.load(key);
  if (stored === null) return undefined;
  const fields = new URLSearchParams(stored);
  const title = fields.get("title") ?? "";
  return { key, time: Number(fields.get("time")), title, isFromLink: fields.has("link"), state: decode(stored) };
}

/** Reports whether the work could be kept. */
export function storeWork({ key, time, title, isFromLink, state }: Work): boolean {
  const fields = new URLSearchParams({ time: String(time), title });
  if (isFromLink) fields.set("link", "");
  return ofBrowser.store(key, `${fields.toString()}&${encode(state)}`);
}

/** Removes some work from the browser. */
export function discardWork({ key }: Work): void {
  ofBrowser.store(key, null);
}

/** Returns all work that is kept, the newest first. */
export function allWork(): Work[] {
  const keys = ofBrowser.keys().filter((key) => key.startsWith(keyPrefix));
  return keys.flatMap((key) => loadWork(key) ?? []).sort((a, b) => b.time - a.time);
}

/** Returns the user's own work that was open last. An edited link stands in only if there is no other. */
export function lastWork(): Work | undefined {
  const all = allWork();
  const last = ofBrowser.load("last");
  return all.find(({ key }) => key === last) ?? all.find(({ isFromLink }) => !isFromLink) ?? all[0];
}

/** Makes some work the one that the plain address opens. */
export function markAsLast(key: string): void {
  ofBrowser.store("last", key);
}

/** Makes one of any works with the same writing, unless the user has given them different titles. */
export function mergeEqualWork(openKey?: string): void {
  const openFirst = allWork().sort((a, b) => Number(b.key === openKey) - Number(a.key === openKey));
  const kept: Work[] = [];
  for (const work of openFirst) {
    const fitsTitle = ({ title }: Work) => title === "" || work.title === "" || title === work.title;
    const twin = kept.find((other) => fitsTitle(other) && isSameWork(other.state, work.state));
    if (!twin) {
      kept.push(work);
      continue;
    }
    twin.title ||= work.title;
    twin.isFromLink &&= work.isFromLink;
    if (ofBrowser.load("last") === work.key) markAsLast(twin.key);
    if (storeWork(twin)) discardWork(work);
  }
}
