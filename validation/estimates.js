import { kolmogorovSmirnov } from "statphys/stats";

export const scaled = ({ mean, error }, factor) => ({
  mean: factor * mean,
  error: Math.abs(factor) * error,
});

export const largestGap = (a, b) =>
  a.reduce((most, value, n) => Math.max(most, Math.abs(value - b[n])), 0);

/** A row for Kolmogorov and Smirnov's test. Independent samples exceed 2.2 once in 10,000 times. */
export function distributionRow(name, samples, expected) {
  const ours = kolmogorovSmirnov(samples, expected).distance * Math.sqrt(samples.length);
  return { quantity: `√n × gap to the distribution of ${name}`, ours, reference: 0, within: 2.2 };
}

/** The mean time between the upward crossings of zero in the last `periods` of a series. */
export function periodOf(times, values, periods) {
  const crossings = values.flatMap((value, n) =>
    value > 0 && values[n - 1] <= 0
      ? times[n] - ((times[n] - times[n - 1]) * value) / (value - values[n - 1])
      : [],
  );
  return (crossings.at(-1) - crossings.at(-1 - periods)) / periods;
}
