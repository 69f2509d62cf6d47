import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import { constrained, flat, moved, randomVector } from "../bonds.js";
import type * as Answer from "./multiplier.js";

export function tryBond(
  answer: typeof Answer,
  dimension: number,
  masses: number[],
  random: Random,
): void {
  const first = randomVector(random, dimension, 3);
  const bond = randomVector(random, dimension, random.uniform(1.2, 2));
  const before = [first, first.map((x, k) => x - bond[k])];
  const after = moved(before, 0.25, random);
  const right = constrained(before, after, masses, [[0, 1]]);

  // Wrong answers move the atoms along other directions, or by other amounts.
  const now = after[0].map((x, k) => x - after[1][k]);
  const share = masses[1] / (masses[0] + masses[1]);
  const pulled = (direction: number[], g: number): number[] =>
    [share, share - 1].flatMap((part, i) => after[i].map((x, k) => x + part * g * direction[k]));
  const [length, stretched] = [Math.hypot(...bond), Math.hypot(...now)];
  const overlap = now.reduce((sum, x, k) => sum + x * bond[k], 0);
  const firstOrder = (length ** 2 - stretched ** 2) / (2 * overlap);
  const exact =
    bond.reduce((sum, x, k) => sum + x * (right[k] - right[dimension + k] - now[k]), 0) /
    length ** 2;
  expectClose({
    input: call("restoreBond", before, after, masses),
    expected: right,
    actual: flat(answer.restoreBond(structuredClone(before), structuredClone(after), [...masses])),
    tolerance: 1e-8,
    mistakes: {
      "equal-shares": constrained(before, after, [1, 1], [[0, 1]]),
      "shares-swapped": constrained(before, after, [masses[1], masses[0]], [[0, 1]]),
      "new-bond": pulled(now, length / stretched - 1),
      linearised: pulled(bond, firstOrder),
      "far-root": pulled(bond, (-2 * overlap) / length ** 2 - exact),
    },
  });
}

export default {
  number: 1,
  title: "One multiplier",
  forbidden: ["rigidBonds"],
  hints: [
    "Call the old bond r = before[0] − before[1], and the new one s. The corrected bond is s + g r, and its length must be that of r.",
    "(s + g r)² = r² is a quadratic equation for g. One root is small; the other turns the bond round.",
    "The centre of mass must not move. So atom 0 takes the share m₁/(m₀ + m₁) of g r, and atom 1 the rest, with a minus sign.",
  ],
  mistakes: {
    "new-bond":
      "You corrected along the new bond. The length is right, but angular momentum is lost: the force acted along the old bond.",
    linearised:
      "That is SHAKE's first step, which drops g². Solve the quadratic equation, or repeat the step.",
    "far-root": "That is the other root, which swaps the two ends. Take the g nearer to zero.",
    "equal-shares":
      "Equal forces do not move unequal masses equally far. Each moves in proportion to 1/m.",
    "shares-swapped": "You moved the heavier atom further. Each moves in proportion to 1/m.",
  },
  checks: [
    {
      name: "equal masses",
      points: 5,
      run(answer, random): void {
        for (const dimension of [2, 3, 2, 3]) tryBond(answer, dimension, [1, 1], random);
      },
    },
    {
      name: "unequal masses",
      points: 5,
      run(answer, random): void {
        for (const dimension of [2, 3, 2, 3])
          tryBond(answer, dimension, [random.uniform(3, 16), random.uniform(1, 2)], random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
