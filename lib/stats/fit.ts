import { Validator } from "../core/validate.js";
import type { Estimate } from "./estimate.js";

export interface LineFit {
  slope: Estimate;
  intercept: Estimate;
  /** Σ(residual/error)². With honest errors and a true line, about the number of points less 2. */
  chiSquared: number;
}

/**
 * The least-squares line y = intercept + slope × x through independent points.
 * Without `errors`, the scatter about the line stands in for them.
 */
export function fitLine(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  errors?: ArrayLike<number>,
): LineFit {
  const check = new Validator("fitLine");
  check.numbers("x", x, errors ? 2 : 3);
  check.exactly("y", y, x.length, "one for each x");
  if (errors !== undefined) check.exactly("errors", errors, x.length, "one for each x");
  const weights = Array.from(x, (_, i) =>
    errors ? check.positive(`errors[${i}]`, errors[i]) ** -2 : 1,
  );
  const sum = (term: (i: number) => number): number =>
    weights.reduce((total, weight, i) => total + weight * term(i), 0);
  if (sum((i) => Math.abs(x[i] - x[0])) === 0)
    check.fail("all x are equal. A slope needs two different ones.");

  const total = sum(() => 1);
  const xMean = sum((i) => x[i]) / total;
  const yMean = sum((i) => y[i]) / total;
  const spread = sum((i) => (x[i] - xMean) ** 2);
  const slope = sum((i) => (x[i] - xMean) * (y[i] - yMean)) / spread;
  const intercept = yMean - slope * xMean;
  const chiSquared = sum((i) => (y[i] - intercept - slope * x[i]) ** 2);
  const scatter = errors ? 1 : chiSquared / (x.length - 2);
  return {
    slope: { mean: slope, error: Math.sqrt(scatter / spread) },
    intercept: { mean: intercept, error: Math.sqrt(scatter * (1 / total + xMean ** 2 / spread)) },
    chiSquared,
  };
}
