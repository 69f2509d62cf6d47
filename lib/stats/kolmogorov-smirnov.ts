import { Validator } from "../core/validate.js";
import { warnerOf, type WarningOptions } from "../core/warnings.js";
import { chanceCorrelation, neighbourCorrelation } from "./correlation.js";
import type { Distribution } from "./distributions.js";

export interface DistributionTest {
  /** The largest gap between the measured and the expected cumulative distribution. */
  distance: number;
  /** How often samples from the expected distribution show a gap at least that large. */
  pValue: number;
}

/** Up to this correlation between neighbours, a p-value of 0.05 is too small by under a half. */
const HARMLESS = 0.15;

/**
 * Kolmogorov and Smirnov's test of whether samples come from a distribution.
 * The samples must be independent: take those of a simulation several correlation times apart.
 * It warns if neighbours are alike, unless the samples are sorted.
 */
export function kolmogorovSmirnov(
  samples: ArrayLike<number>,
  expected: Pick<Distribution, "cumulative">,
  options: WarningOptions = {},
): DistributionTest {
  const check = new Validator("kolmogorovSmirnov");
  check.numbers("samples", samples, 5);
  const isDistribution = typeof expected?.cumulative === "function";
  check.expect(isDistribution, "the second argument", expected, "a distribution");
  check.options(options, ["onWarning"]);
  const warn = warnerOf(check, options);
  const n = samples.length;
  const shares = Float64Array.from(samples, (x) =>
    check.finite(`cumulative(${x})`, expected.cumulative(x)),
  );
  const sorted = shares.toSorted();
  const isSorted = shares.every((share, i) => share === sorted[i]);
  const correlation = isSorted ? 0 : neighbourCorrelation(shares);
  if (correlation > Math.max(HARMLESS, chanceCorrelation(n))) {
    const apart = Math.ceil(-3 / Math.log(correlation)); // three correlation times
    warn(
      `neighbouring samples have the correlation ${correlation.toFixed(2)}, so the p-value is too small. ` +
        `Keep one sample in ${apart} or fewer.`,
    );
  }
  let distance = 0;
  for (const [i, below] of sorted.entries()) {
    distance = Math.max(distance, below - i / n, (i + 1) / n - below);
  }
  // The terms beyond √n are Stephens's correction for small samples.
  return { distance, pValue: tail((Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n)) * distance) };
}

/** Kolmogorov's Q(λ) = 2 Σₖ (−1)ᵏ⁻¹ exp(−2k²λ²). Below λ = 0.2 it is 1 to twelve digits. */
function tail(lambda: number): number {
  if (lambda < 0.2) return 1;
  let sum = 0;
  for (let k = 25; k >= 1; k--) sum = Math.exp(-2 * (k * lambda) ** 2) - sum;
  return Math.min(1, 2 * sum);
}
