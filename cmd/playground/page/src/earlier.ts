import { button, find, make, part, remark } from "./dom";
import { defaults, writtenNames } from "./fields";
import { notify } from "./notice";
import { currentKey, displaced, openWork } from "./state";
import { discard } from "./storage";
import { type Work, allWork } from "./work";

function summaryOf({ state }: Work): string {
  const longest = 70;
  const edited = writtenNames.find((name) => state[name] !== defaults[name]);
  if (edited === undefined) return "the examples";
  const words = state[edited].trim().slice(0, 1000).replace(/\s+/g, " ");
  return words.slice(0, longest) || "an empty text";
}

function itemOf(work: Work): HTMLElement {
  const when = new Date(work.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const item = make("li", "", make("time", "", when), make("code", "", summaryOf(work)));
  if (work.key === currentKey()) {
    item.append(make("span", "remark", "open now"));
    return item;
  }
  const forget = () => {
    if (!confirm("Delete this work for good?")) return;
    discard(work.key);
    item.remove();
  };
  const open = () => openWork(work);
  item.append(button("Open", open), button("Delete", forget));
  return item;
}

/** Sets up the list of earlier work, and the way back from a link. */
export function startEarlierWork(): void {
  const dialog = find("earlier", HTMLDialogElement);
  part("show-earlier").onclick = () => {
    const items = allWork().map(itemOf);
    part("works").replaceChildren(...items);
    if (items.length === 0) remark(part("works"), "Nothing is kept yet.");
    dialog.showModal();
  };
  part("start-anew").onclick = () => openWork();
  part("close-earlier").onclick = () => dialog.close();
  if (displaced) {
    const back = button("Back to my work", () => openWork(displaced));
    notify("Your own work is kept, and nothing here will overwrite it.", back);
  }
}
