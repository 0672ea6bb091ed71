import { startAutomata } from "./automata";
import { part, tabs } from "./dom";
import { startProgram } from "./program";
import { startScanner } from "./scanner";
import { link, state, update } from "./state";

// A view is set up when it is first shown, so that the picture library is not loaded before.
const starters: Record<string, () => () => void> = { program: startProgram, automata: startAutomata, scanner: startScanner };
const started = new Map<string, (() => void) | undefined>();

tabs(part("views"), state.view, (view) => {
  update({ view });
  if (!started.has(view)) started.set(view, starters[view]?.());
  started.get(view)?.();
});

const root = document.documentElement;

part("larger").onclick = () => (part("larger").ariaPressed = String(root.classList.toggle("large")));

part("theme").onclick = () => {
  const isDark = root.style.colorScheme ? root.style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.style.colorScheme = isDark ? "light" : "dark";
};

async function share(): Promise<string> {
  const address = link();
  if (address === undefined) return "This is too long for a link.";
  history.replaceState(null, "", address);
  try {
    await navigator.clipboard.writeText(address);
    return "Copied.";
  } catch {
    return "Copy it from the address bar."; // There is no clipboard without HTTPS.
  }
}

part("share").onclick = async () => {
  part("shared").textContent = await share();
  setTimeout(() => (part("shared").textContent = ""), 4000);
};
