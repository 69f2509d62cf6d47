import { kolmogorovSmirnov, type Distribution, type Estimate } from "statphys/stats";
import type { Row } from "./case.js";

export const scaled = ({ mean, error }: Estimate, factor: number): Estimate => ({
  mean: factor * mean,
  error: Math.abs(factor) * error,
});

export const largestGap = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((most, value, n) => Math.max(most, Math.abs(value - b[n])), 0);

/** A row that holds within so many percent of the reference. */
export const percent = (quantity: string, ours: number, reference: number, share: number): Row => ({
  quantity,
  ours,
  reference,
  within: (share / 100) * Math.abs(reference),
});

/** A row for Kolmogorov and Smirnov's test. Independent samples exceed 2.2 once in 10,000 times. */
export function distributionRow(name: string, samples: number[], expected: Distribution): Row {
  const ours = kolmogorovSmirnov(samples, expected).distance * Math.sqrt(samples.length);
  return { quantity: `√n × gap to the distribution of ${name}`, ours, reference: 0, within: 2.2 };
}

/** The mean time between the upward crossings of zero in the last `periods` of a series. */
export function periodOf(times: number[], values: number[], periods: number): number {
  const crossings = values.flatMap((value, n) =>
    value > 0 && values[n - 1] <= 0
      ? times[n] - ((times[n] - times[n - 1]) * value) / (value - values[n - 1])
      : [],
  );
  const last = crossings.length - 1;
  return (crossings[last] - crossings[last - periods]) / periods;
}
