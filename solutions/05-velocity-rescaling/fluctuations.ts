import { estimate, mean, type Estimate } from "statphys/stats";

export function varianceRatio(temperatures: number[], f: number): Estimate {
  const centre = mean(temperatures);
  const canonical = (2 * centre ** 2) / f;
  // A variance is the mean of the squared deviations, so its error is the error of that mean.
  const squares = temperatures.map((value) => (value - centre) ** 2 / canonical);
  return estimate(squares);
}

export function isCanonical(temperatures: number[], f: number): boolean {
  const ratio = varianceRatio(temperatures, f);
  return Math.abs(ratio.mean - 1) <= 4 * ratio.error;
}
