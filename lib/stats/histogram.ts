import { Validator } from "../core/validate.js";
import { estimate } from "./estimate.js";

export interface HistogramOptions {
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
 * The errors allow for correlation, provided that the values are in the order of time.
 */
export function histogram(values: ArrayLike<number>, options: HistogramOptions = {}): Histogram {
  const check = new Validator("histogram");
  check.numbers("values", values, 2);
  check.options(options, ["bins", "range"]);
  const bins = check.integer("bins", options.bins ?? 30, 1);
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
  const shares = Array.from({ length: bins }, (_, bin) =>
    estimate(binOf.map((index) => (index === bin ? 1 : 0))),
  );
  return {
    centres: shares.map((_, bin) => low + (bin + 0.5) * width),
    density: shares.map((share) => share.mean / width),
    errors: shares.map((share) => share.error / width),
    width,
  };
}
