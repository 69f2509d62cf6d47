import fc from "fast-check";
import { erf } from "mathjs/number";
import { Random } from "statphys/core";
import { canonicalTemperature, maxwellVelocity } from "statphys/literature";
import {
  estimate,
  fitLine,
  gammaDistribution,
  kolmogorovSmirnov,
  normalDistribution,
} from "statphys/stats";
import { expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { SEED } from "../../helpers/seed.js";

const random = new Random(SEED);
const standard = normalDistribution({ mean: 0, variance: 1 });

test("the normal distribution agrees with mathjs's error function", () => {
  fc.assert(
    fc.property(number(-40, 40), (x) => {
      expect(normalDistribution({ mean: 1, variance: 4 }).cumulative(x)).toBeCloseTo(
        (1 + erf((x - 1) / Math.sqrt(8))) / 2,
        12,
      );
    }),
  );
});

test("the Gamma distribution of shape 3 has its closed form", () => {
  const { density, cumulative } = gammaDistribution({ shape: 3, scale: 1 });
  fc.assert(
    fc.property(number(0, 100), (x) => {
      expect(density(x)).toBeCloseTo((x * x * Math.exp(-x)) / 2, 12);
      expect(cumulative(x)).toBeCloseTo(1 - Math.exp(-x) * (1 + x + (x * x) / 2), 12);
    }),
  );
});

test.each([
  ["Maxwell's velocity", maxwellVelocity({ temperature: 2, mass: 8 }), 0, 0.25],
  [
    "the temperature at f = 9",
    canonicalTemperature({ temperature: 2, degreesOfFreedom: 9 }),
    2,
    8 / 9,
  ],
  [
    "the temperature at f = 12,000",
    canonicalTemperature({ temperature: 2, degreesOfFreedom: 12_000 }),
    2,
    8 / 12_000,
  ],
])(
  "the density of %s integrates to its moments and its cumulative",
  (_, distribution, mean, variance) => {
    const integral = (g, end = 30) => {
      let sum = 0;
      for (let x = -9.9999; x < end; x += 0.0002) sum += g(x) * distribution.density(x) * 0.0002;
      return sum;
    };
    expect(integral((x) => x)).toBeCloseTo(mean, 7);
    expect(integral((x) => (x - mean) ** 2)).toBeCloseTo(variance, 7);
    expect(integral(() => 1, 2.02)).toBeCloseTo(distribution.cumulative(2.02), 5);
    expect([distribution.mean, distribution.variance]).toEqual([
      expect.closeTo(mean),
      expect.closeTo(variance, 9),
    ]);
  },
);

test("Kolmogorov–Smirnov raises false alarms at the stated rate, and sees a shift", () => {
  const pValue = (n, shift) =>
    kolmogorovSmirnov(
      Array.from({ length: n }, () => random.normal() + shift),
      standard,
    ).pValue;
  expect(estimate(Array.from({ length: 6000 }, () => Number(pValue(40, 0) < 0.1)))).toAgreeWith(
    0.1,
  );
  expect(pValue(5000, 0.2)).toBeLessThan(1e-10);
});

test.each([true, false])(
  "a fitted line's errors are the scatter of repeated fits (errors given: %s)",
  (given) => {
    const x = Array.from({ length: 60 }, (_, i) => 5 + i);
    const errors = x.map((value) => (given ? value / 10 : 2));
    const fits = Array.from({ length: 3000 }, () =>
      fitLine(
        x,
        x.map((value, i) => 3 - 0.5 * value + errors[i] * random.normal()),
        given ? errors : undefined,
      ),
    );
    for (const [name, truth] of [
      ["slope", -0.5],
      ["intercept", 3],
    ]) {
      expect(
        estimate(fits.map((fit) => (fit[name].mean - truth) ** 2 - fit[name].error ** 2)),
      ).toAgreeWith(0);
    }
    expect(estimate(fits.map((fit) => fit.chiSquared))).toAgreeWith(given ? 58 : 58 * 4);
  },
);

test("a line through one x is refused", () => {
  expect(() => fitLine([1, 1, 1], [1, 2, 3])).toThrow("all x are equal");
});
