import type { Analysis, Conflict } from "./answers";
import { make, part, remark } from "./dom";

function itemOf({ title, ways }: Conflict): HTMLElement {
  const lines = ways.flatMap(({ choice, example }) => [make("dt", "", choice), make("dd", "", example)]);
  return make("li", "", make("b", "", title), make("dl", "", ...lines));
}

/** Shows a grammar's FIRST and FOLLOW sets and its conflicts, or that a mistake has left none. */
export function showAnalysis(analysis?: Analysis): void {
  if (!analysis?.verdict) {
    part("conflict-count").textContent = "";
    remark(part("sets"), "Mend the grammar first.");
    remark(part("conflicts"), "Mend the grammar first.");
    return;
  }
  const heading = make("tr", "", ...["Rule", "FIRST", "FOLLOW"].map((title) => make("th", "", title)));
  const rows = analysis.sets.map(({ rule, first, follow }) =>
    make("tr", "", make("th", "", rule), make("td", "", first), make("td", "", follow)),
  );
  part("sets").replaceChildren(make("table", "", heading, ...rows));
  part("conflict-count").textContent = ` (${analysis.conflicts.length})`;
  part("conflicts").replaceChildren(make("p", "", analysis.verdict), make("ul", "", ...analysis.conflicts.map(itemOf)));
}
