import { lineNumbers } from "@codemirror/view";
import flex from "../../../../docs/examples/specs/numbers.l";
import jflex from "../../../../docs/examples/specs/tiny.flex";
import { DiagnosticList } from "./diagnostics";
import { part } from "./dom";
import { Editor } from "./editor";
import type { State } from "./fields";
import { offerFiles, replaceText } from "./files";
import { ask } from "./helper";
import { RowList } from "./list";
import { state, update } from "./state";

/** Sets up the view of a generated scanner. */
export function startScanner(): void {
  // Nothing is closed here: in a spec, "%{" and "\(" have no plain partner.
  const spec = new Editor(part("spec"), {
    label: "Scanner spec",
    text: state.spec,
    extensions: lineNumbers(),
    changed: (text) => change({ spec: text }),
  });
  const sample = new Editor(part("sample"), {
    label: "Text to scan",
    text: state.sample,
    extensions: lineNumbers(),
    changed: (text) => change({ sample: text }),
    pointed(offset) {
      const index = matches.indexAt(offset);
      matches.light(index);
      sample.light(matches.rows[index], false);
      spec.light(matches.rows[index]?.rule);
    },
  });
  offerFiles(part("spec-bar"), spec, "scanner.l");
  offerFiles(part("sample-bar"), sample, "text.txt");
  const ofSpec = new DiagnosticList(part("spec-diagnostics"), spec);
  const ofSample = new DiagnosticList(part("sample-diagnostics"), sample);
  const matches = new RowList(part("matches"), {
    followsPointer: true,
    chosen(row) {
      sample.light(row);
      spec.light(row.rule);
    },
  });
  part("flex-example").onclick = () => replaceText(spec, flex);
  part("jflex-example").onclick = () => replaceText(spec, jflex);

  function change(fields: Partial<State>): void {
    update(fields);
    ask("scan", { text: sample.text, other: spec.text }, (reply) => {
      matches.show(reply.value ?? { rows: [], isCut: false });
      ofSample.show(reply.value?.ofText ?? []);
      if (reply.problem === undefined) ofSpec.show(reply.value.ofSpec);
      else ofSpec.showProblem(reply.problem);
    });
  }

  change({});
}
