import { button, download, make } from "./dom";
import type { Editor } from "./editor";
import { notify } from "./notice";
import { setAside } from "./state";

const largestFile = 1 << 20;

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return "utf-8";
}

/** Returns a file's text, or throws an error that says why it has none. */
async function textOf(file: File): Promise<{ text: string; isGuessed: boolean }> {
  if (file.size > largestFile) throw new Error("it is over the playground's limit of 1 MiB");
  const bytes = new Uint8Array(await file.arrayBuffer());
  let text: string;
  let isGuessed = false;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
    isGuessed = true;
  }
  if (text.includes("\0")) throw new Error("it is no plain text, or is UTF-16 without a byte-order mark");
  return { text, isGuessed };
}

/** Puts a text in place of an editor's. Undo brings the old one back, and so does the list of earlier work. */
export function replaceText(editor: Editor, text: string): void {
  if (text === editor.text) return;
  setAside();
  editor.replace(text);
}

/** An editor that takes files. */
class Target {
  constructor(
    readonly editor: Editor,
    private fileName: string,
    readonly takesSeveral: boolean,
  ) {}

  /** Several files become one text, with a line above each that names it. */
  async open(files: File[]): Promise<void> {
    const texts: string[] = [];
    for (const file of files) {
      try {
        const { text, isGuessed } = await textOf(file);
        texts.push(files.length > 1 ? `==> ${file.name} <==\n${text}` : text);
        if (isGuessed)
          notify(`${file.name} is not UTF-8, so it was read as Windows-1252. Check any letters beyond ASCII.`);
      } catch (reason) {
        notify(`${file.name} was not opened: ${reason instanceof Error ? reason.message : "it cannot be read"}.`);
        return;
      }
    }
    const [first, second] = files;
    if (first === undefined) return;
    replaceText(this.editor, texts.join("\n"));
    this.fileName = second === undefined ? first.name : "grammar.txt";
  }

  save(): void {
    download(this.fileName, this.editor.text);
  }
}

const targets: Target[] = [];

/** Adds Open and Save to an editor's bar, and lets a file be dropped on it. */
export function offerFiles(bar: HTMLElement, editor: Editor, fileName: string, takesSeveral = false): void {
  const target = new Target(editor, fileName, takesSeveral);
  targets.push(target);
  const chooser = make("input", "");
  chooser.type = "file";
  chooser.hidden = true;
  chooser.multiple = takesSeveral;
  chooser.onchange = async () => {
    await target.open([...(chooser.files ?? [])]);
    chooser.value = ""; // so that the same file can be opened again
  };
  const open = button("Open", () => chooser.click());
  const save = button("Save", () => target.save());
  bar.append(make("span", "files", open, save, chooser));
}

function dropped(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  // The browser would leave the page for the file, and CodeMirror would put it into the middle of the text.
  event.preventDefault();
  event.stopPropagation();
  const shown = targets.filter(({ editor }) => editor.element.checkVisibility());
  const below = shown.find(({ editor }) => event.composedPath().includes(editor.element));
  const target = below ?? shown[0];
  if (files.length > 1 && !target?.takesSeveral) {
    notify("Nothing was opened: drop one file at a time.");
    return;
  }
  void target?.open(files);
}

addEventListener("drop", dropped, { capture: true });
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
