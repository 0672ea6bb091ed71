import { part } from "./dom";

const moves: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

function panelOf(tab?: HTMLButtonElement): string {
  return tab?.getAttribute("aria-controls") ?? "";
}

/** Makes tabs of the buttons in a list. Each has a value, and controls a panel. It calls chosen at once too. */
export function tabs(list: HTMLElement, first: string, chosen: (value: string) => void): void {
  const buttons = [...list.querySelectorAll("button")];

  function choose(button?: HTMLButtonElement): void {
    for (const other of buttons) {
      other.role = "tab";
      other.ariaSelected = String(other === button);
      other.tabIndex = other === button ? 0 : -1;
      part(panelOf(other)).hidden = panelOf(other) !== panelOf(button);
    }
    chosen(button?.value ?? "");
  }

  buttons.forEach((button, i) => {
    button.onclick = () => choose(button);
    button.onkeydown = ({ key }) => {
      const by = moves[key];
      if (by === undefined) return;
      const next = buttons.at((i + by) % buttons.length);
      next?.focus();
      choose(next);
    };
  });
  choose(buttons.find((button) => button.value === first) ?? buttons[0]);
}
