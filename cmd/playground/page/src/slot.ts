import { type State, decode, encode, isSameWork } from "./fields";
import { ofTab } from "./storage";
import { allWork, loadWork, newKey, storeWork } from "./work";

/** The place in storage that this tab writes to. It never writes over what it has not read. */
export class Slot {
  /** Takes over a key. The state is the one that this tab has last seen there, if any. */
  constructor(
    readonly key: string,
    private seen?: State,
  ) {}

  /** Returns a slot for a state: that of some work with the same writing, or else a new one. */
  static holding(state: State): Slot {
    const twin = allWork().find((work) => isSameWork(work.state, state));
    return new Slot(twin?.key ?? newKey(), twin?.state);
  }

  /** Returns what this tab showed for a key before it was reloaded. Another tab may have changed that work since. */
  static shownBefore(key: string): State | undefined {
    const fragment = ofTab.load(key);
    return fragment === null ? undefined : decode(fragment);
  }

  /** Whether nothing has been kept here yet. */
  get isEmpty(): boolean {
    return this.seen === undefined;
  }

  /** Whether another tab has changed or deleted this work. */
  get isTaken(): boolean {
    const stored = loadWork(this.key);
    return this.seen !== undefined && !(stored && isSameWork(stored.state, this.seen));
  }

  /** Reports whether the state could be kept. The time of the work is that of its last edit. */
  keep(state: State, isFromLink: boolean): boolean {
    const stored = loadWork(this.key);
    const time = stored && isSameWork(stored.state, state) ? stored.time : Date.now();
    const work = { key: this.key, time, title: stored?.title ?? "", isFromLink: stored?.isFromLink ?? isFromLink };
    if (!storeWork({ ...work, state })) return false;
    this.seen = { ...state };
    if (!ofTab.store(this.key, encode(state))) ofTab.store(this.key, null); // An older copy would come back.
    return true;
  }
}
