import {
  defaultKeymap,
  history,
  historyKeymap,
  insertNewline,
  invertedEffects,
  isolateHistory,
} from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, type ViewUpdate, keymap } from "@codemirror/view";
import type { Colour, Diagnostic, Fix, Range } from "./answers";

/** A set of marks that follows the text as it is edited, until it is replaced. */
function layer() {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, change) => change.effects.find((effect) => effect.is(replace))?.value ?? marks.map(change.changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { replace, field };
}

const colours = layer();
const spotlight = layer();

/** A change of the name of a text's file. Undo takes it back together with the text. */
export interface Renaming {
  from: string;
  to: string;
}

const renaming = StateEffect.define<Renaming>();

const undoneRenamings = invertedEffects.of(({ effects }) =>
  effects.filter((effect) => effect.is(renaming)).map(({ value }) => renaming.of({ from: value.to, to: value.from })),
);

// CodeMirror's own Enter indents and eats blanks, which mean something in a spec.
const plainEnter = { key: "Enter", run: insertNewline, shift: insertNewline };

const lintSeverities = { error: "error", warning: "warning", note: "info" } as const;

/** What an editor shows, and whom it tells. */
export interface EditorOptions {
  label: string;
  text: string;
  /** Line numbers, wrapping and help with typing. */
  extensions: Extension;
  changed: (text: string) => void;
  /** The pointer or else the cursor is at an offset. When the pointer leaves, the cursor counts again. */
  pointed?: (offset: number, isCursor: boolean) => void;
}

/** A CodeMirror editor that knows no language: its colours and its diagnostics are handed to it. */
export class Editor {
  /** Is told the new name of the text's file. */
  renamed?: (name: string) => void;
  private isCursorPlaced = false; // by the user, since the last edit
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(
    readonly element: HTMLElement,
    private readonly options: EditorOptions,
  ) {
    this.extensions = [
      options.extensions,
      history(),
      undoneRenamings,
      search({ top: true }),
      keymap.of([plainEnter, ...searchKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorState.tabSize.of(4),
      EditorView.contentAttributes.of({ "aria-label": options.label }),
      colours.field,
      spotlight.field,
      EditorView.updateListener.of((update) => this.tell(update)),
      EditorView.domEventHandlers({
        mousemove: (event, view) => {
          const offset = view.posAtCoords(event);
          if (offset !== null && event.buttons === 0) options.pointed?.(offset, false);
        },
        mouseleave: () => this.pointAtCursor(),
      }),
    ];
    this.view = new EditorView({ parent: element, doc: options.text, extensions: this.extensions });
  }

  private tell({ docChanged, selectionSet, transactions }: ViewUpdate): void {
    if (docChanged || selectionSet) this.isCursorPlaced = !docChanged;
    if (docChanged) this.options.changed(this.text);
    else if (selectionSet) this.options.pointed?.(this.cursor, true);
    for (const effect of transactions.flatMap(({ effects }) => effects)) {
      if (effect.is(renaming)) this.renamed?.(effect.value.to);
    }
  }

  /** The offset of the cursor, or of the start of what is selected. */
  get cursor(): number {
    return this.view.state.selection.main.from;
  }

  /** Tells once more where the cursor is, if the user has put it there. */
  pointAtCursor(): void {
    if (this.isCursorPlaced) this.options.pointed?.(this.cursor, true);
  }

  /** The text by lines. */
  get document(): Text {
    return this.view.state.doc;
  }

  /** Opens the box for searching, as Ctrl+F does. */
  find(): void {
    openSearchPanel(this.view);
  }

  /** The text, with line feeds whatever it was given. */
  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the whole text and the name of its file, as one step to undo. */
  replace(insert: string, name: Renaming): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      effects: renaming.of(name),
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
    this.view.focus();
  }

  /** Starts anew with a text. That is no edit: nobody is told, and there is nothing to undo. */
  reset(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  private within<T extends Range>(range: T): T {
    const end = this.view.state.doc.length;
    return { ...range, from: Math.min(range.from, end), to: Math.min(range.to, end) };
  }

  private marks(ranges: Colour[]): DecorationSet {
    const shown = ranges.map((range) => this.within(range)).filter(({ from, to }) => from < to);
    return Decoration.set(shown.map(({ from, to, style }) => Decoration.mark({ class: style }).range(from, to)));
  }

  /** Colours the text. The ranges are in order. */
  colour(ranges: Colour[]): void {
    this.view.dispatch({ effects: colours.replace.of(this.marks(ranges)) });
  }

  /** Lights up a range, or nothing. */
  light(range?: Range, scrolls = true): void {
    const lit = range ? [{ ...range, style: "lit" }] : [];
    this.view.dispatch({ effects: spotlight.replace.of(this.marks(lit)) });
    if (range && scrolls) this.reveal(range);
  }

  /** Scrolls only the editor: on a narrow screen the page would jump away from the list. */
  reveal(range: Range): void {
    const { top, bottom } = this.view.lineBlockAt(this.within(range).from);
    const pane = this.view.scrollDOM;
    const isShown = top >= pane.scrollTop && bottom <= pane.scrollTop + pane.clientHeight;
    if (!isShown) pane.scrollTop = top - pane.clientHeight / 2;
  }

  /** Underlines the diagnostics. */
  underline(diagnostics: Diagnostic[]): void {
    const placed = diagnostics.filter(({ place }) => place !== "").map((d) => this.within(d));
    const marks = placed.map(({ from, to, message, severity }) => ({
      from,
      to,
      message,
      severity: lintSeverities[severity],
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** Puts the cursor at an offset. */
  visit(range: Range): void {
    this.view.dispatch({ selection: { anchor: this.within(range).from }, scrollIntoView: true });
    this.view.focus();
  }

  /** Applies a fix, as one step to undo. */
  apply(fix: Fix): void {
    this.view.dispatch({ changes: fix.edits.map((edit) => this.within(edit)), userEvent: "fix" });
    this.view.focus();
  }
}
