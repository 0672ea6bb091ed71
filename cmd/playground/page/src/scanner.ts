import flex from "../../../../docs/examples/specs/numbers.l";
import jflex from "../../../../docs/examples/specs/tiny.flex";
import { showDiagnostics, showProblem } from "./diagnostics";
import { part } from "./dom";
import { Editor } from "./editor";
import { ask } from "./helper";
import { RowList, rowAt } from "./list";
import { type State, state, update } from "./state";

/** Sets up the view of a generated scanner. It returns the function to call when the view is shown. */
export function startScanner(): () => void {
  const change = (fields: Partial<State>) => {
    update(fields);
    refresh();
  };
  const spec = new Editor(part("spec"), { label: "Scanner spec", text: state.spec, hasLineNumbers: true, changed: (text) => change({ spec: text }) });
  const sample = new Editor(part("sample"), {
    label: "Text to scan",
    text: state.sample,
    hasLineNumbers: true,
    changed: (text) => change({ sample: text }),
    pointed(offset) {
      const index = rowAt(matches.rows, offset);
      matches.light(index);
      sample.light(matches.rows[index], false);
      spec.light(matches.rows[index]?.rule);
    },
  });
  const matches = new RowList(part("matches"), (row) => {
    sample.light(row);
    spec.light(row.rule);
  });
  part("flex-example").onclick = () => (spec.text = flex);
  part("jflex-example").onclick = () => (spec.text = jflex);

  function refresh(): void {
    ask("scan", { text: sample.text, other: spec.text }, (reply) => {
      const scan = reply.problem === undefined ? reply.value : { rows: [], isCut: false, ofSpec: [], ofText: [] };
      matches.show(scan);
      showDiagnostics(part("sample-diagnostics"), sample, scan.ofText);
      if (reply.problem === undefined) showDiagnostics(part("spec-diagnostics"), spec, scan.ofSpec);
      else showProblem(part("spec-diagnostics"), spec, reply.problem);
    });
  }

  return refresh;
}
