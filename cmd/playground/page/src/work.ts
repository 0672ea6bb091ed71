import { type State, decode, encode } from "./fields";
import { load, store, storedKeys } from "./storage";

/** A state that the browser keeps. It is stored as a link's fragment, with a field for the time. */
export interface Work {
  key: string;
  time: number;
  state: State;
}

const keyPrefix = "work ";

/** Returns all work that is kept, the newest first. */
export function allWork(): Work[] {
  const keys = storedKeys().filter((key) => key.startsWith(keyPrefix));
  const all = keys.map((key) => {
    const fragment = load(key) ?? "";
    const time = Number(new URLSearchParams(fragment).get("time"));
    return { key, time, state: decode(fragment) };
  });
  return all.sort((a, b) => b.time - a.time);
}

/** The place in storage that this tab writes to. It never writes over what it has not read. */
export class Slot {
  private lastSeen: string | null;

  /** Takes over the work with a key, or else starts a new one. */
  constructor(readonly key = `${keyPrefix}${Date.now()}-${Math.random()}`) {
    this.lastSeen = load(key);
  }

  /** Whether another tab has changed this work. */
  get isTaken(): boolean {
    return load(this.key) !== this.lastSeen;
  }

  /** Reports whether the state could be kept. */
  keep(state: State): boolean {
    const value = `time=${Date.now()}&${encode(state)}`;
    if (!store(this.key, value)) return false;
    this.lastSeen = value;
    return true;
  }
}
