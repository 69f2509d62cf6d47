import { Random } from "statphys/core";
import { estimate, estimateVariance, logRatioSlope } from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../../helpers/seed.js";

const random = new Random(SEED);

/** Canonical energies of 10 oscillators, each repeated four times as if correlated. */
const energies = (temperature, count) =>
  Array.from({ length: count }, () =>
    new Array(4).fill(temperature * random.gamma(10) - 1000),
  ).flat();

test("it finds 1/T₁ − 1/T₂, with an honest error for correlated series of unequal length", () => {
  const pulls = Array.from({ length: 200 }, () => {
    const { mean, error } = logRatioSlope(energies(1, 250), energies(1.25, 400));
    return (mean - 0.2) / error;
  });
  expect(estimate(pulls)).toAgreeWith(0);
  expect(estimateVariance(pulls)).toAgreeWith(1);
});

test("series that do not overlap are refused", () => {
  expect(() => logRatioSlope(energies(1, 100), energies(50, 100))).toThrow("hardly overlap");
  expect(() => logRatioSlope([1, 1, 1], [1, 1, 1])).toThrow("hardly overlap");
});
