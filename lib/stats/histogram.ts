import { Validator, type Limit } from "../core/validate.js";
import { warnerOf, type WarningOptions } from "../core/warnings.js";
import { warnIfTooShort } from "./correlation.js";
import { blockedEstimate } from "./estimate.js";

const BINS: Limit = { most: 1e7, bytesEach: 100 };
const EMPTY = { mean: 0, error: 0 };

export interface HistogramOptions extends WarningOptions {
  /** Default 30. */
  bins?: number;
  /** From the lowest to the highest value by default. */
  range?: readonly number[];
}

/** A measured probability density. */
export interface Histogram {
  centres: number[];
  density: number[];
  /** The standard error of each density. */
  errors: number[];
  /** The width of a bin. */
  width: number;
}

/**
 * The probability density of a series: the share of all values in each bin, over the bin's width.
 * Values outside the range still count in the total, so the result compares directly with theory.
 * The errors allow for correlation, provided that the values are in the order of time; it warns
 * as `estimate` does. An empty bin has the error 0.
 */
export function histogram(values: ArrayLike<number>, options: HistogramOptions = {}): Histogram {
  const check = new Validator("histogram");
  check.numbers("values", values, 2);
  check.options(options, ["bins", "range", "onWarning"]);
  const warn = warnerOf(check, options);
  const bins = check.integer("bins", options.bins ?? 30, 1);
  check.size(bins, "bins", BINS);
  const series = Float64Array.from(values);
  const range = options.range ?? [
    series.reduce((a, b) => Math.min(a, b)),
    series.reduce((a, b) => Math.max(a, b)),
  ];
  check.exactly("range", range, 2, "its two ends");
  const [low, high] = range;
  if (!(low < high))
    check.fail(`the range from ${low} to ${high} is empty. Give range: [low, high].`);

  const width = (high - low) / bins;
  const binOf = series.map((x) =>
    x < low || x > high ? -1 : Math.min(bins - 1, Math.floor((x - low) / width)),
  );
  const filled = new Set(binOf);
  const shares = Array.from({ length: bins }, (_, bin) =>
    filled.has(bin) ? blockedEstimate(binOf.map((index) => (index === bin ? 1 : 0))) : EMPTY,
  );
  warnIfTooShort(warn, "the series", series);
  return {
    centres: shares.map((_, bin) => low + (bin + 0.5) * width),
    density: shares.map((share) => share.mean / width),
    errors: shares.map((share) => share.error / width),
    width,
  };
}
