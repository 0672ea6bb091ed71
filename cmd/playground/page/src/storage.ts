// The browser's storage, which may be switched off or full. Each copy of the page on a host has its own part of it.
const prefix = `minijava ${location.pathname.replace(/index\.html$/, "")} `;

class Shelf {
  /** Even asking for the storage throws if it is switched off. */
  constructor(private readonly storage: () => Storage) {}

  /** Returns what is stored under a key, or null. */
  load(key: string): string | null {
    try {
      return this.storage().getItem(prefix + key);
    } catch {
      return null;
    }
  }

  /** Reports whether the value could be stored. Null removes the key. */
  store(key: string, value: string | null): boolean {
    try {
      if (value === null) this.storage().removeItem(prefix + key);
      else this.storage().setItem(prefix + key, value);
      return true;
    } catch {
      return false;
    }
  }

  /** Returns every key that has a value. */
  keys(): string[] {
    try {
      const ours = Object.keys(this.storage()).filter((key) => key.startsWith(prefix));
      return ours.map((key) => key.slice(prefix.length));
    } catch {
      return [];
    }
  }
}

/** What all tabs share, and what outlasts them. */
export const ofBrowser = new Shelf(() => localStorage);

/** What only this tab sees. It outlasts a reload. */
export const ofTab = new Shelf(() => sessionStorage);
