import { startAutomata } from "./automata";
import { part } from "./dom";
import { startEarlierWork } from "./earlier";
import { startProgram } from "./program";
import { startScanner } from "./scanner";
import { startSettings } from "./settings";
import { link, showLink, state, update } from "./state";
import { tabs } from "./tabs";

startSettings();
startEarlierWork();

// A view is set up when it is first shown, so that the picture library is not loaded before.
const unstarted = new Map([
  ["program", startProgram],
  ["automata", startAutomata],
  ["scanner", startScanner],
]);

tabs(part("views"), state.view, (view) => {
  update({ view });
  unstarted.get(view)?.();
  unstarted.delete(view);
});

async function share(): Promise<string> {
  const address = link();
  if (address === undefined) return "This is too long for a link.";
  showLink();
  try {
    await navigator.clipboard.writeText(address);
    return "Copied.";
  } catch {
    return "Copy it from the address bar."; // There is no clipboard without HTTPS.
  }
}

part("share").onclick = async () => {
  part("shared").textContent = await share();
  setTimeout(() => part("shared").replaceChildren(), 4000);
};
