import fc from "fast-check";
import { Random } from "statphys/core";
import {
  blocking,
  estimate,
  estimateVariance,
  histogram,
  mean,
  normalDistribution,
  variance,
} from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../../helpers/seed.js";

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

test("series that cannot be judged are refused", () => {
  expect(() => estimate([1])).toThrow("at least 2");
  expect(() => estimate([1, NaN])).toThrow("values[1] must be a finite number");
  expect(() => estimate(undefined)).toThrow("must be a list of numbers, but is undefined");
  expect(() => histogram([1, 1])).toThrow("Give range");
});
