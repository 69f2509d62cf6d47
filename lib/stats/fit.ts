import { Validator } from "../core/validate.js";
import { warnerOf, type WarningOptions } from "../core/warnings.js";
import type { Estimate } from "./estimate.js";
import { doubtAbout } from "./residuals.js";

const ROUNDING = 1e-12;

export interface LineFit {
  slope: Estimate;
  intercept: Estimate;
  /** Σ(residual/error)². With honest errors and a true line, about the number of points less 2. */
  chiSquared: number;
}

/**
 * The least-squares line y = intercept + slope × x through independent points.
 * Without `errors`, the scatter about the line stands in for them.
 *
 * If the residuals show that the points are not independent, as those of one time series or of a
 * mean squared displacement are not, the line still holds. Reading one of its errors then warns.
 */
export function fitLine(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  errors?: ArrayLike<number>,
  options: WarningOptions = {},
): LineFit {
  const check = new Validator("fitLine");
  check.numbers("x", x, errors ? 2 : 3);
  check.exactly("y", y, x.length, "one for each x");
  if (errors !== undefined) check.exactly("errors", errors, x.length, "one for each x");
  check.options(options, ["onWarning"]);
  const warn = warnerOf(check, options);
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
  const residual = (i: number): number => y[i] - intercept - slope * x[i];
  const chiSquared = sum((i) => residual(i) ** 2);
  const scatter = errors ? 1 : chiSquared / (x.length - 2);

  const isExact = chiSquared <= ROUNDING ** 2 * sum((i) => y[i] ** 2 + intercept ** 2);
  const order = weights.map((_, i) => i).sort((i, j) => x[i] - x[j]);
  const residuals = order.map((i) => residual(i) * Math.sqrt(weights[i]));
  const doubt = isExact ? undefined : doubtAbout(residuals, errors !== undefined);
  const result = (mean: number, variance: number): Estimate => {
    const estimate = { mean, error: Math.sqrt(variance) };
    return doubt === undefined ? estimate : watchError(estimate, () => warn(doubt));
  };
  return {
    slope: result(slope, scatter / spread),
    intercept: result(intercept, scatter * (1 / total + xMean ** 2 / spread)),
    chiSquared,
  };
}

/** The same estimate, but it tells when its error is read or shown. */
function watchError({ mean, error }: Estimate, onRead: () => void): Estimate {
  const watched = {
    mean,
    get error(): number {
      onRead();
      return error;
    },
    set error(value) {
      error = value;
    },
  };
  // Node's console would otherwise show "[Getter/Setter]".
  const value = (): Estimate => ({ ...watched });
  return Object.defineProperty(watched, Symbol.for("nodejs.util.inspect.custom"), { value });
}
