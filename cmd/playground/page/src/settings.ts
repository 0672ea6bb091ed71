import { part } from "./dom";
import { ofBrowser } from "./storage";

const root = document.documentElement;

function setLarge(isLarge: boolean): void {
  root.classList.toggle("large", isLarge);
  part("larger").ariaPressed = String(isLarge);
}

function isDark(): boolean {
  if (root.style.colorScheme !== "") return root.style.colorScheme === "dark";
  return matchMedia("(prefers-color-scheme: dark)").matches;
}

/** Sets up the size of the text and the theme. They belong to the screen, so a link does not carry them. */
export function startSettings(): void {
  setLarge(ofBrowser.load("large") === "true");
  part("larger").onclick = () => {
    const isLarge = !root.classList.contains("large");
    setLarge(isLarge);
    ofBrowser.store("large", String(isLarge));
  };

  root.style.colorScheme = ofBrowser.load("theme") ?? "";
  part("theme").onclick = () => {
    root.style.colorScheme = isDark() ? "light" : "dark";
    ofBrowser.store("theme", root.style.colorScheme);
  };
}
