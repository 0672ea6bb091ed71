import { lineNumbers } from "@codemirror/view";
import flex from "../../../../docs/examples/specs/numbers.l";
import jflex from "../../../../docs/examples/specs/tiny.flex";
import { DiagnosticList } from "./diagnostics";
import { part } from "./dom";
import { Editor } from "./editor";
import type { State } from "./fields";
import { offerFiles } from "./files";
import { ask } from "./helper";
import { RowList } from "./list";
import { state, update } from "./state";

/** Sets up the view of a generated scanner. */
export function startScanner(): void {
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
    pointed(offset, isCursor) {
      const index = matches.point(offset, isCursor);
      sample.light(matches.rows[index], false);
      spec.light(matches.rows[index]?.rule);
    },
  });
  const specFile = offerFiles(part("spec-bar"), spec, "specFile");
  offerFiles(part("sample-bar"), sample, "sampleFile");
  const ofSpec = new DiagnosticList(part("spec-diagnostics"), spec);
  const ofSample = new DiagnosticList(part("sample-diagnostics"), sample);
  const matches = new RowList(part("matches"), {
    followsPointer: true,
    chosen(row) {
      sample.light(row);
      spec.light(row.rule);
    },
  });
  part("flex-example").onclick = () => specFile.replace(flex);
  part("jflex-example").onclick = () => specFile.replace(jflex);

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
