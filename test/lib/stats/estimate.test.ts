import { inspect } from "node:util";
import fc from "fast-check";
import { Random } from "statphys/core";
import {
  blocking,
  estimate,
  estimateVariance,
  fitLine,
  histogram,
  kolmogorovSmirnov,
  logRatioSlope,
  mean,
  normalDistribution,
  variance,
} from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../../helpers/seed.js";
import { warningsOf } from "../../helpers/warnings.js";

const random = new Random(SEED);

/** Gaussian with variance 1 and the correlation c^k, so var(mean) = (1 + c)/((1 − c)n). */
function correlated(n, c) {
  let x = random.normal();
  return Array.from({ length: n }, () => (x = c * x + Math.sqrt(1 - c * c) * random.normal()));
}

test("mean and variance keep their digits far from zero", () => {
  const values = [4, 7, 13, 16].map((x) => x + 1e12);
  expect([mean(values), variance(values)]).toEqual([1e12 + 10, 30]);
});

test.each([0, 0.5, 0.95, -0.5])("with the correlation %f, the error is the true one", (c) => {
  const errors = Array.from({ length: 100 }, () => estimate(correlated(20_000, c)).error);
  // Blocks of finite length miss a few percent.
  expect(
    estimate(errors.map((error) => error / Math.sqrt((1 + c) / (1 - c) / 20_000))),
  ).toAgreeWith(1, 0.04);
});

test("blocking starts at the textbook error, and never has under 8 blocks", () => {
  const values = correlated(1000, 0.9);
  const levels = blocking(values);
  expect(levels[0].error).toBeCloseTo(Math.sqrt(variance(values) / 1000), 14);
  expect(levels.map((level) => level.length)).toEqual([1, 2, 4, 8, 16, 32, 64]);
});

test("a variance has the error √(2(1 + c²)/((1 − c²)n)), and no bias from its own mean", () => {
  const results = Array.from({ length: 2000 }, () => estimateVariance(correlated(1000, 0.9)));
  expect(estimate(results.map((result) => result.mean))).toAgreeWith(1, 0.003); // uncorrected: 0.98
  const long = Array.from({ length: 50 }, () => estimateVariance(correlated(20_000, 0.9)).error);
  expect(estimate(long.map((error) => error / Math.sqrt((2 * 1.81) / 0.19 / 20_000)))).toAgreeWith(
    1,
    0.04,
  );
});

test("any finite series has a finite estimate, and a constant one no error", () => {
  fc.assert(
    fc.property(
      fc.array(fc.double({ min: -1e9, max: 1e9, noNaN: true }), { minLength: 2, size: "large" }),
      (values) => {
        const { mean, error } = estimate(values);
        expect(Number.isFinite(mean) && Number.isFinite(error) && error >= 0).toBe(true);
        expect(estimate(values.map(() => values[0] + 0.1))).toEqual({
          mean: values[0] + 0.1,
          error: 0,
        });
      },
    ),
  );
});

test("a histogram matches the density within errors that allow for correlation", () => {
  const { centres, density, errors, width } = histogram(correlated(200_000, 0.98), {
    bins: 8,
    range: [-1, 2],
  });
  const { cumulative } = normalDistribution({ mean: 0, variance: 1 });
  centres.forEach((x, bin) => {
    const share = cumulative(x + width / 2) - cumulative(x - width / 2);
    expect({ mean: density[bin], error: errors[bin] }).toAgreeWith(share / width);
    expect(errors[bin] * width).toBeGreaterThan(2 * Math.sqrt(share / 200_000));
  });
});

test("a histogram holds both ends of its range", () => {
  expect(histogram([0, 1, 2, 4], { bins: 2 })).toMatchObject({
    centres: [1, 3],
    density: [0.25, 0.25],
  });
});

/** The share of series of so many correlation times that draw a warning. */
function warnedShare(measure, length, times, trials = 200) {
  const series = Array.from({ length: trials }, () =>
    correlated(length, Math.exp(-times / length)),
  );
  return (
    series.filter((values) => warningsOf((options) => measure(values, options))).length / trials
  );
}

test.each([estimate, estimateVariance, histogram])("%o warns of a short series", (measure) => {
  expect(warnedShare(measure, 256, 5, 100)).toBeGreaterThan(0.95);
  expect(warnedShare(measure, 256, 200, 100)).toBeLessThan(0.02);
});

test.each([3, 10, 40])("%i independent values draw no warning", (length) => {
  expect(warnedShare(estimate, length, Infinity, 1000)).toBeLessThan(0.003);
});

test("a drift draws a warning even beneath larger noise, but rounding does not", () => {
  const drifting = correlated(20_000, 0).map((x, n) => x + n / 20_000);
  expect(warningsOf((options) => estimate(drifting, options))).toMatch(
    /^estimate: .* drifts.* run for/,
  );
  const rounded = correlated(1000, 0.999).map((x) => 1 + 1e-14 * x);
  expect(warningsOf((options) => estimateVariance(rounded, options))).toBe("");
});

test("a slow part beneath fast noise counts in the error", () => {
  const [n, c, size] = [2 ** 16, 0.995, 0.15];
  const errors = Array.from({ length: 10 }, () => {
    const values = correlated(n, c).map((slow) => size * slow + random.normal());
    return estimate(values).error / Math.sqrt((1 + (size ** 2 * (1 + c)) / (1 - c)) / n);
  });
  expect(mean(errors)).toBeGreaterThan(0.75); // the first level stretch gives 0.6
});

test("estimate can be handed to map, and returns two plain numbers", () => {
  expect([[1, 3]].map(estimate)).toStrictEqual([{ mean: 2, error: 1 }]);
});

test("a fit to correlated points warns when an error is read, and not before", () => {
  const x = Array.from({ length: 200 }, (_, n) => n);
  const y = correlated(200, 0.9).map((noise, n) => n + noise);
  const fit = (options) => fitLine(x, y, undefined, options);
  expect(warningsOf((options) => fit(options).slope.mean)).toBe("");
  for (const show of [({ slope }) => slope.error, ({ slope }) => ({ ...slope }), inspect]) {
    expect(warningsOf((options) => show(fit(options)))).toMatch(/^fitLine: .* correlated/);
  }
  expect(inspect(fit({ onWarning: () => {} }))).toMatch(/error: 0\.\d/);
});

test.each([
  [1e-3, "too small"],
  [1e3, "err alike"],
  [1, /^$/],
])("points that scatter by 1 and claim the error %f give the warning %s", (error, message) => {
  const [x, y] = [
    [1, 2, 3, 4, 5, 6],
    [0, 3, 2, 5, 4, 7],
  ];
  const errors = x.map(() => error);
  expect(warningsOf((options) => fitLine(x, y, errors, options).slope.error)).toMatch(message);
});

test("Kolmogorov–Smirnov warns of correlated samples, but not of thinned or sorted ones", () => {
  const normal = normalDistribution({ mean: 0, variance: 1 });
  const warningsFor = (samples) =>
    warningsOf((options) => kolmogorovSmirnov(samples, normal, options));
  const samples = correlated(20_000, 0.9);
  const apart = Number(/Keep one sample in (\d+)/.exec(warningsFor(samples))[1]);
  expect(warningsFor(samples.filter((_, n) => n % apart === 0))).toBe("");
  expect(warningsFor(samples.toSorted((a, b) => a - b))).toBe("");
});

test("logRatioSlope names the series that is too short", () => {
  const [long, short] = [correlated(2000, 0), correlated(2000, 0.9995)];
  const both = [long.map((x) => 3 * x), short];
  expect(warningsOf((options) => logRatioSlope(...both, options))).toMatch(
    /^logRatioSlope: the second series/,
  );
});

test("series that cannot be judged are refused", () => {
  expect(() => estimate([1])).toThrow("at least 2");
  expect(() => estimate([1, NaN])).toThrow("values[1] must be a finite number");
  expect(() => estimate(undefined)).toThrow("must be a list of numbers, but is undefined");
  expect(() => histogram([1, 2], { bins: 1e9 })).toThrow("bins would need 100 GB");
  expect(() => histogram([1, 1])).toThrow("Give range");
});
