import type { DialectChoice } from "./answers";
import { find, make, part } from "./dom";

/** The list of bases, and a box for each feature. */
export class FeatureChoices {
  private readonly base = find("base", HTMLSelectElement);
  private readonly boxes = new Map<string, HTMLInputElement>();

  constructor(
    baseChosen: (base: string) => void,
    private readonly toggled: (feature: string) => void,
  ) {
    this.base.onchange = () => baseChosen(this.base.value);
  }

  /** Turns all choices off or on. */
  set isDisabled(isDisabled: boolean) {
    this.base.disabled = isDisabled;
    find("features", HTMLFieldSetElement).disabled = isDisabled;
  }

  /** Shows what a dialect has. */
  show(choice: DialectChoice): void {
    if (this.boxes.size === 0) this.addChoices(choice);
    this.base.value = choice.base;
    for (const { name, isOn } of choice.features) {
      const box = this.boxes.get(name);
      if (box) box.checked = isOn;
    }
  }

  private addChoices({ bases, features }: DialectChoice): void {
    this.base.append(...bases.map((name) => new Option(name)));
    let group: HTMLElement | undefined;
    for (const feature of features) {
      if (group?.firstChild?.textContent !== feature.group) {
        group = make("fieldset", "", make("legend", "", feature.group));
        part("features").append(group);
      }
      const box = make("input", "");
      box.type = "checkbox";
      box.onchange = () => this.toggled(feature.name);
      this.boxes.set(feature.name, box);
      const label = make("label", "", box, feature.name);
      label.title = `${feature.adds}: ${feature.example}`;
      group.append(label);
    }
  }
}
