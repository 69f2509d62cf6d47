import { Validator } from "../core/validate.js";
import type { Estimate, Histogram } from "../stats/index.js";
import type { Trace } from "./figure.js";
import { PALETTE } from "./theme.js";

export interface LayerOptions {
  /** The entry in the legend. */
  name: string;
  /** A number from 0 to 5, to give related layers one colour. By default data take them in turn. */
  colour?: number;
}

/** Something to draw: made by `line`, `points`, `theory`, `heatmap` and their kin, and handed to `plot`. */
export type Layer = LayerOptions &
  (
    | { kind: "line" | "points"; x: number[]; y: number[]; errors?: number[] }
    | { kind: "theory"; formula: (x: number) => number; range?: readonly number[] }
    | { kind: "picture"; traces: Trace[] }
  );

const POINTS = { most: 1e7, bytesEach: 200 };

export function style(check: Validator, { name, colour }: LayerOptions): LayerOptions {
  check.text("name", name);
  const isColour = colour === undefined || (typeof colour === "number" && colour in PALETTE);
  check.expect(isColour, "colour", colour, `a whole number from 0 to ${PALETTE.length - 1}`);
  return { name, colour };
}

function pairs(
  check: Validator,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
): { x: number[]; y: number[] } {
  check.size(x?.length ?? 0, "points", POINTS, "Draw every tenth or hundredth.");
  check.numbers("x", x);
  check.exactly("y", y, x.length, "one for each x");
  return { x: Array.from(x), y: Array.from(y) };
}

/** Data joined by a line, such as a time series. */
export function line(x: ArrayLike<number>, y: ArrayLike<number>, options: LayerOptions): Layer {
  const check = new Validator("line");
  check.options(options, ["name", "colour"]);
  return { kind: "line", ...pairs(check, x, y), ...style(check, options) };
}

/** Separate measurements. They get error bars if `y` is a list of estimates, or `errors` is given. */
export function points(
  x: ArrayLike<number>,
  y: ArrayLike<number> | readonly Estimate[],
  options: LayerOptions & { errors?: ArrayLike<number> },
): Layer {
  const check = new Validator("points");
  check.options(options, ["name", "errors", "colour"]);
  if (areEstimates(y)) {
    return points(
      x,
      y.map((each) => each.mean),
      { ...options, errors: options.errors ?? y.map((each) => each.error) },
    );
  }
  const data = pairs(check, x, y);
  if (options.errors !== undefined)
    check.exactly("errors", options.errors, x.length, "one for each x");
  const errors =
    options.errors && Array.from(options.errors, (e, i) => check.nonNegative(`errors[${i}]`, e));
  return { kind: "points", ...data, errors, ...style(check, options) };
}

function areEstimates(values: unknown): values is readonly Estimate[] {
  return (
    Array.isArray(values) &&
    values.length > 0 &&
    values.every((each?: Estimate) => each?.mean !== undefined)
  );
}

/** A histogram, as a point with an error bar for each bin that is not empty. */
export function bins(histogram: Histogram, options: LayerOptions): Layer {
  const check = new Validator("bins");
  const isHistogram = Array.isArray(histogram?.density);
  check.expect(isHistogram, "the first argument", histogram, "the result of histogram()");
  check.options(options, ["name", "colour"]);
  const filled = (values: number[]): number[] =>
    values.filter((_, bin) => histogram.density[bin] > 0);
  const { centres, density, errors } = histogram;
  if (filled(centres).length === 0) check.fail("every bin is empty. Widen the histogram's range.");
  return points(filled(centres), filled(density), {
    ...style(check, options),
    errors: filled(errors),
  });
}

/** A formula or a constant to compare with, dashed. It spans the plot unless given a `range`. */
export function theory(
  formula: ((x: number) => number) | number,
  options: LayerOptions & { range?: readonly number[] },
): Layer {
  const check = new Validator("theory");
  check.options(options, ["name", "range", "colour"]);
  const isFormula = typeof formula === "function" || Number.isFinite(formula);
  check.expect(isFormula, "the first argument", formula, "a function of x or a finite number");
  if (options.range !== undefined) check.exactly("range", options.range, 2, "its two ends");
  return {
    kind: "theory",
    formula: typeof formula === "function" ? formula : () => formula,
    range: options.range,
    ...style(check, options),
  };
}
