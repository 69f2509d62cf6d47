import fc from "fast-check";
import { Random } from "statphys/core";
import { estimate, gammaDistribution, kolmogorovSmirnov, normalDistribution } from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../../helpers/seed.js";

const draw = (n, next) => Array.from({ length: n }, next);

test("the same seed gives the same numbers, and another seed others", () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), fc.maxSafeNat(), (a, b) => {
      const [first, again, other] = [a, a, b].map((seed) => new Random(seed).uniform());
      expect(again).toBe(first);
      expect(other === first).toBe(a === b);
    }),
  );
});

test.each([
  ["uniform", (random) => random.uniform(2, 5), { cumulative: (x) => (x - 2) / 3 }],
  ["normal", (random) => random.normal(), normalDistribution({ mean: 0, variance: 1 })],
  ...[0.5, 1, 2.5, 160].map((shape) => [
    `gamma(${shape})`,
    (random) => random.gamma(shape),
    gammaDistribution({ shape, scale: 1 }),
  ]),
])("%s follows its distribution", (_, next, distribution) => {
  const random = new Random(SEED);
  expect(
    kolmogorovSmirnov(
      draw(100_000, () => next(random)),
      distribution,
    ).pValue,
  ).toBeGreaterThan(1e-4);
});

test("neighbouring seeds are uncorrelated from their first number", () => {
  const firsts = draw(50_000, (_, n) => new Random(SEED + n).uniform() - 0.5);
  expect(estimate(firsts)).toAgreeWith(0);
  expect(estimate(firsts.slice(1).map((x, n) => x * firsts[n]))).toAgreeWith(0);
});

test("integer includes both ends and nothing else", () => {
  const random = new Random(SEED);
  expect(new Set(draw(500, () => random.integer(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
});

test("a bad seed or shape is refused, where it would hang or repeat", () => {
  expect(() => new Random(0.5)).toThrow("seed must be a whole number");
  expect(() => new Random(1).gamma(NaN)).toThrow("shape must be");
});
