import { bracketMatching } from "@codemirror/language";
import { EditorView, lineNumbers } from "@codemirror/view";
import { showAnalysis } from "./analysis";
import type { Colour, DialectChoice } from "./answers";
import { DiagnosticList } from "./diagnostics";
import { part } from "./dom";
import { Editor } from "./editor";
import { FeatureChoices } from "./features";
import { defaults } from "./fields";
import { offerFiles } from "./files";
import { ask } from "./helper";
import { lineInFile } from "./joined";
import { state, update } from "./state";
import { tabs } from "./tabs";

// The line that names a file would be its line 0.
const numbersInFiles = lineNumbers({ formatNumber: (line, { doc }) => String(lineInFile(doc, line).line || "") });

/** Returns the lines of a text that an older one lacks. */
function newLines(text: string, older: string): Colour[] {
  const known = new Set(older.split("\n"));
  const lines = [...text.matchAll(/^.+$/gm)].filter(([line]) => !known.has(line) && !line.startsWith("//"));
  return lines.map((line) => ({ from: line.index, to: line.index + line[0].length, style: "lit" }));
}

/** The language of the program. Its grammar follows the dialect, and once it is edited it stands in its place. */
export class GrammarPane {
  private readonly editor = new Editor(part("grammar"), {
    label: "Grammar file",
    text: state.grammar,
    extensions: [numbersInFiles, EditorView.lineWrapping, bracketMatching()],
    changed: (text) => this.edited(text),
  });
  private readonly diagnostics = new DiagnosticList(part("grammar-diagnostics"), this.editor);
  private readonly features = new FeatureChoices(
    (base) => this.choose(base),
    (feature) => this.choose(state.dialect, feature),
  );
  private chosen?: DialectChoice;
  private analysed?: string;

  /** The language has become another when changed is called. */
  constructor(private readonly changed: () => void) {
    const file = offerFiles(part("grammar-bar"), this.editor, "grammarFile", true);
    part("back-to-dialect").onclick = () => file.replace(this.chosen?.grammar ?? "");
    tabs(part("besides"), state.beside, (beside) => update({ beside }));
    this.showWhatJudges();
    ask("dialect", { dialect: state.dialect, toggle: "" }, (reply) => {
      if (reply.problem === undefined) this.showDialect(reply.value);
      else this.offerOthers();
    });
  }

  /** Goes over to a dialect, with one of its features switched if that is named. */
  choose(dialect: string, toggle = ""): void {
    ask("dialect", { dialect, toggle }, (reply) => {
      if (reply.problem !== undefined) return;
      update({ dialect: reply.value.dialect });
      this.showDialect(reply.value);
      this.changed();
    });
  }

  /** Brings the grammar's diagnostics, sets and conflicts up to date. */
  analyse(): void {
    const grammar = this.editor.text;
    if (grammar === this.analysed || state.pane !== "grammar") return;
    this.analysed = grammar;
    ask("analysis", { grammar }, (reply) => {
      this.diagnostics.showReply(reply);
      showAnalysis(reply.value);
    });
  }

  /** A link may name a dialect that there is not. The diagnostics say so; there must still be others to choose. */
  private offerOthers(): void {
    ask("dialect", { dialect: defaults.dialect, toggle: "" }, (reply) => {
      if (reply.problem === undefined) this.features.show({ ...reply.value, base: "" });
    });
  }

  private showDialect(choice: DialectChoice): void {
    const lit = newLines(choice.grammar, this.chosen?.grammar ?? choice.grammar);
    this.chosen = choice;
    this.features.show(choice);
    this.showWhatJudges();
    if (state.grammar !== "") return;
    this.editor.reset(choice.grammar);
    this.editor.colour(lit);
    if (lit[0]) this.editor.reveal(lit[0]);
    this.analyse();
  }

  private edited(text: string): void {
    // An empty state.grammar stands for the dialect's, so an emptied editor needs another value.
    const own = text === "" ? "\n" : text;
    const grammar = text === this.chosen?.grammar ? "" : own;
    if (state.beside === "features" && grammar !== "") part("show-sets").click();
    update({ grammar });
    this.showWhatJudges();
    this.changed();
  }

  private showWhatJudges(): void {
    const isEdited = state.grammar !== "";
    this.features.isDisabled = isEdited;
    part("back-to-dialect").hidden = !isEdited;
    part("dialect").textContent = isEdited ? "by the edited grammar" : (this.chosen?.dialect ?? "");
    part("grammar-role").textContent = isEdited ? "These rules judge the program" : "Edit the rules to try your own";
  }
}
