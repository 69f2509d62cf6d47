import type { Field } from "../core/field.js";
import type { Validator } from "../core/validate.js";
import { LIGHT, PALETTE } from "./theme.js";

const DARK_BLUE = "#003a5c";

export interface ColourScale {
  low: number;
  high: number;
  /** Evenly spaced from the one to the other. */
  colours: readonly string[];
}

/**
 * From white to blue; or, for values of both signs, from blue through white at 0 to orange. Without a
 * range it leaves out the most extreme hundredth, or a few sites at a wall would take up the whole scale.
 */
export function colourScale(
  check: Validator,
  fields: readonly Field[],
  range?: readonly number[],
): ColourScale {
  if (range !== undefined) check.exactly("range", range, 2, "its two ends");
  const [low, high] = range ?? usualRange(check, fields);
  if (!(low < high))
    check.fail(`the range from ${low} to ${high} is empty. Give range: [low, high].`);
  const isCentred = low === -high;
  return {
    low,
    high,
    colours: isCentred
      ? [DARK_BLUE, LIGHT.paper, PALETTE[4]] // a dark and a light end, for print in grey
      : [LIGHT.paper, PALETTE[5], DARK_BLUE],
  };
}

function usualRange(check: Validator, fields: readonly Field[]): number[] {
  const values = fields[fields.length - 1].values.filter(Number.isFinite).sort();
  if (values.length === 0) check.fail("the field has no finite value.");
  const spare = Math.floor(values.length / 200);
  const isSparse = values[spare] === values[values.length - 1 - spare]; // the extremes are all there is
  const [low, high] = isSparse
    ? [values[0], values[values.length - 1]]
    : [values[spare], values[values.length - 1 - spare]];
  if (low === high) return [-1, 1].map((side) => low + side * Math.max(1, 1e-6 * Math.abs(low)));
  return low < 0 && high > 0 ? [-Math.max(-low, high), Math.max(-low, high)] : [low, high];
}

/** [red, green, blue] at a share of the way along some colours. */
export function blend(colours: readonly string[], share: number): number[] {
  const place = share * (colours.length - 1);
  const n = Math.min(Math.floor(place), colours.length - 2);
  return [1, 3, 5].map((at) => {
    const [a, b] = [n, n + 1].map((k) => parseInt(colours[k].slice(at, at + 2), 16));
    return Math.round(a + (place - n) * (b - a));
  });
}
