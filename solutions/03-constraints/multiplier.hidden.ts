import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryBond } from "../../exercises/03-constraints/multiplier.check.js";
import { flat, randomVector } from "../../exercises/bonds.js";
import type * as Answer from "./multiplier.js";

/**
 * Works back from the result: the `bond` has turned by `angle` in the xy plane and moved on, and the
 * constraint force has made it longer by `g` times the old bond.
 */
function tryKnown(
  answer: typeof Answer,
  masses: number[],
  bond: number[],
  angle: number,
  g: number,
): void {
  const [x, y, ...z] = bond;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const before = [bond.map((r) => 1 + r), bond.map(() => 1)];
  const right = [
    [cos * x - sin * y, sin * x + cos * y, ...z].map((r) => 1 + angle + r),
    bond.map(() => 1 + angle),
  ];
  const shares = [masses[1], -masses[0]].map((m) => m / (masses[0] + masses[1]));
  const after = right.map((atom, i) => atom.map((r, k) => r - shares[i] * g * bond[k]));
  expectClose({
    input: call("restoreBond", before, after, masses),
    expected: right.flat(),
    actual: flat(answer.restoreBond(before, after, [...masses])),
    tolerance: 1e-8 * Math.max(1, Math.hypot(...bond)),
  });
}

function tryEnds(answer: typeof Answer, masses: number[], random: Random): void {
  const bonds = [[0, 1], [-2, 0, 0], randomVector(random, 3, 0.05), randomVector(random, 2, 10)];
  for (const bond of bonds) {
    for (const g of [0, 1e-7, -1e-4, 0.1, -0.4])
      for (const angle of [0, 0.01, 1.2]) tryKnown(answer, masses, bond, angle, g);
  }
}

export default {
  "equal masses"(answer, random): void {
    for (const mass of [1, 40]) tryEnds(answer, [mass, mass], random);
  },
  "unequal masses"(answer, random): void {
    for (let n = 0; n < 10; n++)
      tryBond(answer, 3, [random.uniform(0.1, 1), random.uniform(2, 200)], random);
    for (const masses of [
      [1e-4, 3e-4],
      [1e4, 1],
      [1, 1.001],
    ])
      tryEnds(answer, masses, random);
  },
} satisfies HiddenChecks<typeof Answer>;
