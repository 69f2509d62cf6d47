import type { Choice, Slider } from "../definition.js";

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export interface Control {
  label: HTMLElement;
  value: () => number | string;
  restore: () => void;
}

function sliderFor({ label, value, stops }: Slider, onChange: () => void): Control {
  const input = element("input", {
    type: "range",
    min: "0",
    max: String(stops.length - 1),
    ariaLabel: label,
  });
  const shown = element("span");
  const show = (): string =>
    (input.ariaValueText = shown.textContent =
      String(stops[input.valueAsNumber]).replace("-", "−"));
  const restore = (): void => {
    input.valueAsNumber = stops.indexOf(value);
    show();
  };
  input.oninput = (): void => (show(), onChange());
  restore();
  return {
    label: element("label", {}, element("span", {}, label), input, shown),
    value: () => stops[input.valueAsNumber],
    restore,
  };
}

function menuFor({ label, value, options }: Choice, onChange: () => void): Control {
  const menu = element(
    "select",
    { onchange: onChange, ariaLabel: label },
    ...options.map((option) => new Option(option)),
  );
  return {
    label: element("label", {}, element("span", {}, label), menu),
    value: () => menu.value,
    restore: () => (menu.value = value),
  };
}

/** The browser's own inputs, which work from the keyboard and with a screen reader. */
export const controlFor = (control: Slider | Choice, onChange: () => void): Control =>
  "stops" in control ? sliderFor(control, onChange) : menuFor(control, onChange);
