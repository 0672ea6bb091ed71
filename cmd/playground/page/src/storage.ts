// The browser's storage, which may be switched off or full. Each copy of the page on a host has its own part of it.
const prefix = `minijava ${location.pathname.replace(/index\.html$/, "")} `;

/** Returns what is stored under a key, or null. */
export function load(key: string): string | null {
  try {
    return localStorage.getItem(prefix + key);
  } catch {
    return null;
  }
}

/** Reports whether the value could be stored. */
export function store(key: string, value: string): boolean {
  try {
    localStorage.setItem(prefix + key, value);
    return true;
  } catch {
    return false;
  }
}

/** Removes what is stored under a key. */
export function discard(key: string): void {
  localStorage.removeItem(prefix + key);
}

/** Returns every key that has a value. */
export function storedKeys(): string[] {
  try {
    const ours = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return ours.map((key) => key.slice(prefix.length));
  } catch {
    return [];
  }
}
