import { Validator } from "../core/validate.js";
import { warnerOf, type WarningOptions } from "../core/warnings.js";
import { warnIfTooShort } from "./correlation.js";
import { blockedEstimate, type Estimate } from "./estimate.js";
import { mean, variance } from "./moments.js";

/**
 * The slope of ln(p₂/p₁) against x, for two time series with the densities p₁(x) and p₂(x).
 *
 * For the energies of one system at two temperatures, the unknown density of states cancels in the
 * ratio, and a canonical thermostat must give 1/T₁ − 1/T₂. For volumes at two pressures it is
 * (P₁ − P₂)/T. Shirts, J. Chem. Theory Comput. 9, 909 (2013).
 *
 * It needs no bins: it finds the line that best tells from x which series a sample belongs to
 * (logistic regression, by Newton's method). The error allows for correlation, and it warns as
 * `estimate` does.
 */
export function logRatioSlope(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options: WarningOptions = {},
): Estimate {
  const check: Validator = new Validator("logRatioSlope");
  check.numbers("the first series", first, 2);
  check.numbers("the second series", second, 2);
  check.options(options, ["onWarning"]);
  const warn = warnerOf(check, options);
  warnIfTooShort(warn, "the first series", first);
  warnIfTooShort(warn, "the second series", second);
  const all = [...Array.from(first), ...Array.from(second)];
  const [centre, width] = [mean(all), Math.sqrt(variance(all))];
  const series = [first, second].map((xs) => Float64Array.from(xs, (x) => (x - centre) / width));

  let [offset, slope] = [0, 0];
  for (let round = 0; round < 50; round++) {
    const chance = (x: number): number => 1 / (1 + Math.exp(-offset - slope * x));
    const sum = (term: (x: number, label: number) => number): number =>
      series.reduce((total, xs, label) => xs.reduce((part, x) => part + term(x, label), total), 0);
    const weight = (x: number): number => chance(x) * (1 - chance(x));
    const overlap = sum(weight);
    if (!(overlap > 5)) break;

    // Measured from the weighted mean of x, the two unknowns are independent of each other.
    const pivot = sum((x) => weight(x) * x) / overlap;
    const curvature = sum((x) => weight(x) * (x - pivot) ** 2);
    const pull = (x: number, label: number): number =>
      ((label - chance(x)) * (x - pivot)) / curvature;
    const turn = sum(pull);
    const rise = sum((x, label) => label - chance(x)) / overlap;
    if (Math.abs(turn) + Math.abs(rise) < 1e-9) {
      const errors = series.map(
        (xs, label) => xs.length * blockedEstimate(xs.map((x) => pull(x, label))).error,
      );
      return { mean: slope / width, error: Math.hypot(...errors) / width };
    }
    offset += rise - turn * pivot;
    slope += turn;
  }
  check.fail("the two series hardly overlap. Run them for longer, or at closer temperatures.");
}
