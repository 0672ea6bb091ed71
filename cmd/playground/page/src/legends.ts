import type { Step } from "./answers";
import type { Marks } from "./picture";

/** What each mark of a picture means. */
export type Legend = Partial<Record<keyof Marks, string>>;

/** For each stage, what the picture is called that a step is about, and what the result is. */
export const titles: Partial<Record<string, { given: string; made: string }>> = {
  nfa: { given: "", made: "The NFA" },
  dfa: { given: "The NFA", made: "The DFA" },
  min: { given: "The DFA", made: "The minimal DFA" },
  direct: { given: "The tree", made: "The DFA" },
};

/** Adds the expression to a title, if it is short: its own box may be folded away. */
export function withExpression(title: string, language: string): string {
  const expression = language.trim();
  return /^.{1,24}$/.test(expression) ? `${title} for ${expression}` : title;
}

/** Returns what the marks of a step mean in the picture that it is about. */
export function legendOf(stage: string, step: Step, isLast: boolean): Legend {
  switch (stage) {
    case "nfa":
      return { lit: "this part", reached: "its two ends" };
    case "dfa":
      return { lit: "from", reached: "to" };
    case "direct":
      if (step.made) return { lit: "match the symbol", reached: "can come next" };
      return step.to ? { lit: "this position", reached: "can follow it" } : { lit: "this part" };
    default:
      if (step.to) return { lit: "go to the ringed group", reached: "that group", apart: "do not" };
      if (isLast) return { lit: "merge within their groups" };
      return { lit: "accepting", apart: "dropped" };
  }
}
