// Whether the samples of a series depend on each other, and for how long.
import type { WarningListener } from "../core/warnings.js";
import { mean, variance } from "./moments.js";

/** Independent samples seem so many standard deviations from independent about once in 10⁵ times. */
const BEYOND_CHANCE = 4.7;
/** With fewer correlation times than this, blocking finds under about 0.8 of the true error. */
const FEWEST_TIMES = 28;
/** Many blocks tell sharply whether a series is short; few find a slow change beneath fast noise. */
const SCALES = [
  { most: 128, deviations: BEYOND_CHANCE },
  { most: 32, deviations: 5.4 }, // every long series takes this chance, so it is made rarer
];
/** A series that varies by less than this share of its size shows only rounding. */
const ROUNDING = 1e-11;

/** r = 1 − Σ(xₙ₊₁ − xₙ)²/2Σ(x − x̄)², after von Neumann: 0 for independent values, 1 for a smooth curve. */
export function neighbourCorrelation(values: ArrayLike<number>): number {
  let steps = 0;
  for (let n = 1; n < values.length; n++) steps += (values[n] - values[n - 1]) ** 2;
  return steps === 0 ? 0 : 1 - steps / (2 * (values.length - 1) * variance(values));
}

/** The r that `count` independent values hardly ever exceed: artanh r has the width 1/√count. */
export function chanceCorrelation(count: number, deviations = BEYOND_CHANCE): number {
  return Math.tanh(deviations / Math.sqrt(count));
}

export function isRounding(values: ArrayLike<number>): boolean {
  return variance(values) <= (ROUNDING * mean(values)) ** 2;
}

/**
 * Whether a series is too short for its error to be known, or drifts. Cut into m blocks, one that
 * lasts for k correlation times has the correlation r ≈ exp(−k/m) between neighbouring blocks.
 */
export function isTooShort(values: ArrayLike<number>): boolean {
  const isCorrelated = SCALES.some(({ most, deviations }) => {
    const count = Math.min(most, values.length);
    const limit = Math.max(Math.exp(-FEWEST_TIMES / count), chanceCorrelation(count, deviations));
    return neighbourCorrelation(count < values.length ? blockMeans(values, count) : values) > limit;
  });
  return isCorrelated && !isRounding(values);
}

export function warnIfTooShort(
  warn: WarningListener,
  name: string,
  values: ArrayLike<number>,
): void {
  if (!isTooShort(values)) return;
  warn(
    `${name} is too short for its correlation time, or it still drifts, so the true error may be ` +
      "several times larger. Leave out the start, and run for at least 100 correlation times.",
  );
}

function blockMeans(values: ArrayLike<number>, count: number): Float64Array {
  const means = new Float64Array(count);
  for (let block = 0, n = 0; block < count; block++) {
    const length = Math.floor(((block + 1) * values.length) / count) - n;
    for (const end = n + length; n < end; n++) means[block] += (values[n] - values[0]) / length;
  }
  return means;
}
