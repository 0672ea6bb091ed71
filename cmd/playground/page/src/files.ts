import { button, download, make } from "./dom";
import type { Editor } from "./editor";
import type { FileField } from "./fields";
import { type NamedText, join, split, withPartner } from "./joined";
import { notify } from "./notice";
import { setAside, state, update } from "./state";

const largestFile = 1 << 20;

/** What a text is saved as, unless it is from a file. */
const usualNames: Record<FileField, string> = {
  textFile: "Program.java",
  grammarFile: "grammar.ebnf",
  languageFile: "language.txt",
  otherFile: "other.txt",
  specFile: "scanner.l",
  sampleFile: "text.txt",
};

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

/** An editor that takes files. */
export class FileEditor {
  /** Shows the name of the file. */
  readonly label = make("span", "file-name");

  constructor(
    readonly editor: Editor,
    private readonly field: FileField,
    readonly takesSeveral: boolean,
  ) {
    this.showName(state[field]);
    editor.renamed = (name) => this.showName(name);
  }

  private showName(name: string): void {
    update({ [this.field]: name });
    this.label.textContent = name;
    this.label.title = name;
  }

  /** Puts a text in place of the editor's. Undo brings back the old one with its name, and so does Earlier work. */
  replace(text: string, name = ""): void {
    if (text !== this.editor.text) setAside();
    this.editor.replace(text, { from: state[this.field], to: name });
  }

  /** Several files become one text. A parser and its scanner may also be opened one after the other. */
  async open(files: File[]): Promise<void> {
    const opened: NamedText[] = [];
    for (const file of files) {
      try {
        const { text, isGuessed } = await textOf(file);
        opened.push({ name: file.name, text: text.replace(/\r\n?/g, "\n") });
        if (isGuessed)
          notify(`${file.name} is not UTF-8, so it was read as Windows-1252. Check any letters beyond ASCII.`);
      } catch (reason) {
        notify(`${file.name} was not opened: ${reason instanceof Error ? reason.message : "it cannot be read"}.`);
        return;
      }
    }
    if (opened.length === 0) return;
    const earlier = this.takesSeveral ? split({ name: state.grammarFile, text: state.grammar }) : [];
    const { text, name } = join(withPartner(opened, earlier));
    this.replace(text, name);
  }

  /** Hands the user the text as a file. */
  save(): void {
    download(state[this.field] || usualNames[this.field], this.editor.text);
  }
}

const targets: FileEditor[] = [];

/** Adds Open and Save to an editor's bar, and lets a file be dropped on it. */
export function offerFiles(bar: HTMLElement, editor: Editor, field: FileField, takesSeveral = false): FileEditor {
  const target = new FileEditor(editor, field, takesSeveral);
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
  bar.append(make("span", "files", target.label, open, save, chooser));
  return target;
}

function dropped(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  // The browser would leave the page for the file, and CodeMirror would put it into the middle of the text.
  event.preventDefault();
  event.stopPropagation();
  const shown = targets.filter(({ editor }) => editor.element.checkVisibility());
  const isBelow = (element: Element | null) => element !== null && event.composedPath().includes(element);
  const target =
    shown.find(({ editor }) => isBelow(editor.element)) ??
    shown.find(({ editor }) => isBelow(editor.element.closest("section"))) ??
    shown[0];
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
