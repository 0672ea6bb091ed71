import { button, find, make, part, remark } from "./dom";
import { type State, defaults, fileFields, isSameWork, writtenNames } from "./fields";
import { notify } from "./notice";
import { currentKey, isFromLink, isPlainVisit, openWork, state } from "./state";
import { type Work, allWork, discardWork, lastWork, loadWork, mergeEqualWork, storeWork } from "./work";

/** Returns the first line of some work that is not in the examples, since much work starts from those. */
function firstOwnLine(of: State): string {
  for (const name of writtenNames) {
    const ofExample = new Set(defaults[name].split("\n"));
    const line = of[name].split("\n").find((line) => line.trim() !== "" && !ofExample.has(line));
    if (line !== undefined) return line.trim().slice(0, 100);
  }
  return isSameWork(of, defaults) ? "the examples" : "an empty text, or a part of an example";
}

function usualTitleOf({ state: of }: Work): string {
  const fileName = fileFields.map((field) => of[field]).find((name) => name !== "");
  const className = of.text === defaults.text ? undefined : /\bclass\s+(\w{1,40})/.exec(of.text)?.[1];
  return fileName ?? className ?? "Untitled";
}

/** Says what a work has that the examples do not. */
function contentsOf({ state: of }: Work): string[] {
  const differs = (...fields: (keyof State)[]) => fields.some((name) => of[name] !== defaults[name]);
  const lines = of.text.trimEnd().split("\n").length;
  const contents: [boolean, string][] = [
    [differs("text"), lines === 1 ? "a program of 1 line" : `a program of ${lines} lines`],
    [differs("grammar"), "its own grammar"],
    [differs("dialect") && !differs("grammar"), of.dialect],
    [differs("language", "other", "input"), "an automaton"],
    [differs("spec", "sample"), "a scanner"],
  ];
  return contents.filter(([isThere]) => isThere).map(([, words]) => words);
}

function titleBoxOf(work: Work): HTMLInputElement {
  const box = make("input", "title");
  box.ariaLabel = "Name";
  box.maxLength = 80;
  box.value = work.title;
  box.placeholder = usualTitleOf(work);
  box.oninput = () => {
    work.title = box.value.trim();
    storeWork({ ...(loadWork(work.key) ?? work), title: work.title });
  };
  return box;
}

function deleteItem(item: HTMLElement, work: Work): void {
  const latest = loadWork(work.key) ?? work;
  discardWork(latest);
  const undo = button("Undo", () => {
    if (storeWork(latest)) item.replaceWith(itemOf(latest));
  });
  item.replaceChildren(make("span", "deleted", `Deleted: ${latest.title || usualTitleOf(latest)}`), undo);
  undo.focus();
}

function itemOf(work: Work): HTMLElement {
  const when = new Date(work.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const item = make("li", "", titleBoxOf(work), make("time", "", when));
  if (work.key === currentKey()) {
    item.append(make("span", "remark", "open now"));
  } else {
    item.append(
      button("Open", () => openWork(work)),
      button("Delete", () => deleteItem(item, work)),
    );
  }
  const badges = contentsOf(work).map((words) => make("span", "badge", words));
  item.append(make("p", "contents", ...badges, make("code", "", firstOwnLine(work.state))));
  return item;
}

/** Shows the way to work that the user may have expected in place of what is open. */
function offerOtherWork(): void {
  const own = lastWork();
  const [newest] = allWork();
  if (isFromLink && own && !isSameWork(own.state, state)) {
    const back = button("Back to my work", () => openWork(own));
    notify("Your own work is kept, and nothing here will overwrite it.", back);
  } else if (isPlainVisit && newest?.isFromLink && !isSameWork(newest.state, state)) {
    const open = button("Open it", () => openWork(newest));
    notify("This is your own work. The link that you have edited since is kept too.", open);
  }
}

/** Sets up the list of earlier work, and the way back from a link. */
export function startEarlierWork(): void {
  const dialog = find("earlier", HTMLDialogElement);
  part("show-earlier").onclick = () => {
    mergeEqualWork(currentKey());
    const items = allWork().map(itemOf);
    part("works").replaceChildren(...items);
    if (items.length === 0) remark(part("works"), "Nothing is kept yet.");
    dialog.showModal();
  };
  part("start-anew").onclick = () => openWork();
  part("close-earlier").onclick = () => dialog.close();
  offerOtherWork();
}
