import type { Language, Reply } from "./answers";
import { find, make, part, reveal } from "./dom";
import { ask } from "./helper";
import { state, update } from "./state";

/** Sets up the choice of a base and of features, and the grammar that follows them. */
export function startGrammar(changed: () => void): void {
  const base = find("base", HTMLSelectElement);
  const boxes = new Map<string, HTMLInputElement>();
  let lines: Set<string> | undefined;

  function addChoices({ bases, features }: Language): void {
    base.append(...bases.map((name) => new Option(name)));
    let group: HTMLElement | undefined;
    for (const feature of features) {
      if (group?.firstChild?.textContent !== feature.group) {
        group = part("features").appendChild(make("fieldset", "", make("legend", "", feature.group)));
      }
      const box = Object.assign(make("input", ""), { type: "checkbox", onchange: () => choose(state.dialect, feature.name) });
      boxes.set(feature.name, box);
      group.append(Object.assign(make("label", "", box, feature.name), { title: `${feature.adds}: ${feature.example}` }));
    }
  }

  function showGrammar(grammar: string): void {
    const now = grammar.split("\n");
    part("grammar").replaceChildren(...now.map((line) => make("span", lines?.has(line) === false ? "lit" : "", `${line}\n`)));
    lines = new Set(now);
    const first = part("grammar").querySelector(".lit");
    if (first) reveal(first, part("grammar"));
  }

  function choose(dialect: string, toggle = ""): void {
    ask("dialect", { dialect, toggle }, (reply) => {
      if (reply.problem !== undefined) {
        // A link may name a dialect that there is not. The diagnostics say so; there must still be others to choose.
        if (boxes.size === 0) ask("dialect", { dialect: "minijava", toggle }, offerOthers);
        return;
      }
      const language = reply.value;
      if (boxes.size === 0) addChoices(language);
      for (const { name, isOn } of language.features) Object.assign(boxes.get(name) ?? {}, { checked: isOn });
      base.value = language.base;
      part("dialect").textContent = `--dialect=${language.dialect}`;
      showGrammar(language.grammar);
      if (language.dialect === state.dialect) return;
      update({ dialect: language.dialect });
      changed();
    });
  }

  function offerOthers(reply: Reply<Language>): void {
    if (reply.problem === undefined) addChoices(reply.value);
    base.value = "";
  }

  base.onchange = () => choose(base.value);
  choose(state.dialect);
}
