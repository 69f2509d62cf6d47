import type { Random } from "statphys/core";
import { kolmogorovSmirnov, mean } from "statphys/stats";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { flat, randomVector } from "../bonds.js";
import type * as Answer from "./cell.js";

/** The total momentum, and the total of v². */
export const totals = (all: number[][]): number[] => [
  ...[0, 1, 2].map((k) => all.reduce((sum, v) => sum + v[k], 0)),
  Math.hypot(...all.flatMap((v) => Array.from(v))) ** 2,
];

export function tryScatter(answer: typeof Answer, random: Random): void {
  const pair = [1, 2].map((speed) => randomVector(random, 3, speed));
  const input = call("scatter", ...pair, random);
  const draws = Array.from({ length: 10_000 }, () =>
    answer.scatter([...pair[0]], [...pair[1]], random),
  );
  const isPair = Array.isArray(draws[0]) && (flat(draws[0]) as unknown[]).length === 6;
  expectThat(isPair, { input, expected: "two velocities of three numbers", actual: draws[0] });
  expectClose({
    input: `the momentum and Σv² after ${input}`,
    expected: totals(pair),
    actual: totals(draws[0]),
  });

  // On a sphere, each component of the direction is uniform from −1 to 1.
  const speed = Math.hypot(...pair[0].map((v, k) => v - pair[1][k]));
  const components = [0, 1, 2].map((k) => draws.map(([a, b]) => (a[k] - b[k]) / speed));
  const gaps = components.map(
    (each) => kolmogorovSmirnov(each, { cumulative: (x) => (x + 1) / 2 }).distance,
  );
  expectThat(Math.max(...gaps) < 0.035, {
    input: `how far the new directions are from being uniform along x, y and z, over many calls of ${input}`,
    expected: "each below 0.035",
    actual: gaps,
    mistakes: {
      "uniform-angle": components.some(
        (each) => Math.abs(mean(each.map((x) => x * x)) - 0.5) < 0.03,
      ),
    },
  });
}

/** In equilibrium at T = m = 1, the mean relative speed is 4/√π. */
export function tryRate(answer: typeof Answer, count: number, cells: number, random: Random): void {
  const [fastest, meanSpeed] = [12, 4 / Math.sqrt(Math.PI)];
  const pairs = (count * (count - 1)) / 2;
  const exposure = (random.uniform(0.14, 0.16) * count) / (pairs * meanSpeed);
  const input = call("collideCell", `${count} velocities`, exposure, fastest, random);
  let sum = 0;
  for (let n = 0; n < cells; n++) {
    const velocities = Array.from({ length: count }, () => [0, 1, 2].map(() => random.normal()));
    const before = structuredClone(velocities);
    const collisions = answer.collideCell(velocities, exposure, fastest, random);
    sum += collisions;
    if (n >= 50) continue;
    const hasChanged = velocities.some((v, i) => v[0] !== before[i][0]);
    expectThat(hasChanged === collisions > 0, {
      input: `the velocities after ${input} has returned ${collisions}`,
      expected: "changed if, and only if, there was a collision",
      actual: hasChanged ? "changed" : "unchanged",
    });
    expectClose({
      input: `the momentum and Σv² after ${input}`,
      expected: totals(before),
      actual: totals(velocities),
    });
  }
  const [expected, tries] = [pairs * exposure * meanSpeed, pairs * exposure * fastest];
  expectClose({
    input: `the mean number of collisions in ${input}, for a gas in equilibrium`,
    expected,
    actual: sum / cells,
    tolerance: 0.06 * expected,
    mistakes: {
      "all-accepted": Math.abs(sum / cells / tries - 1) < 0.06 ? sum / cells : tries,
      "n-squared":
        count < 5 && Math.abs(sum / cells / expected - count / (count - 1)) < 0.15
          ? sum / cells
          : NaN,
      "rounded-down": (Math.floor(tries) * meanSpeed) / fastest,
    },
  });
}

/** Of the steps with just one collision, each pair must have a share in proportion to its g. */
function tryPairs(answer: typeof Answer, random: Random): void {
  const direction = randomVector(random, 3, 1);
  const speeds = [0, 1, 3, 8];
  const before = speeds.map((speed) => direction.map((x) => speed * x));
  const pairs = speeds.flatMap((_, j) => speeds.slice(0, j).map((_, i) => [i, j]));
  const g = pairs.map(([i, j]) => speeds[j] - speeds[i]);
  const total = g.reduce((a, b) => a + b);
  const [exposure, fastest] = [0.1 / total, 10];
  const struck: string[] = [];
  for (let n = 0; n < 40_000; n++) {
    const velocities = before.map((v) => [...v]);
    if (answer.collideCell(velocities, exposure, fastest, random) !== 1) continue;
    struck.push([...speeds.keys()].filter((i) => velocities[i][0] !== before[i][0]).join());
  }
  const names = pairs.map((pair) => pair.join("–")).join(", ");
  expectClose({
    input: `the shares of the pairs ${names} in the collisions of ${call("collideCell", before, exposure, fastest, random)}`,
    expected: g.map((speed) => speed / total),
    actual: pairs.map((pair) => struck.filter((who) => who === pair.join()).length / struck.length),
    tolerance: 0.05, // six standard errors
  });
}

export default {
  number: 2,
  title: "Collisions in one cell",
  forbidden: ["Dsmc"],
  hints: [
    "A collision keeps the centre of mass and the relative speed. For the new direction, draw cos θ, and not θ, uniformly.",
    "Try ½N(N − 1) × exposure × fastest pairs of two different simulators, and accept each with the probability g/fastest.",
    "That number of tries is seldom whole, and often below 1. Add a uniform number before you round down, and its mean stays right.",
  ],
  mistakes: {
    "uniform-angle":
      "Too many directions lie near the poles. On a sphere it is cos θ that is uniform, and not θ.",
    "all-accepted":
      "Every try became a collision. Accept a pair only with the probability g/fastest.",
    "n-squared":
      "A cell has ½N(N − 1) pairs, not ½N². With few simulators that is a large difference.",
    "rounded-down":
      "Rounding the number of tries loses collisions in small cells. Round at random, so that the mean is right.",
  },
  checks: [
    {
      name: "one collision",
      points: 4,
      run(answer, random): void {
        tryScatter(answer, random);
      },
    },
    {
      name: "a full cell",
      points: 3,
      run(answer, random): void {
        tryRate(answer, 200, 500, random);
      },
    },
    {
      name: "a few simulators in a cell",
      points: 3,
      run(answer, random): void {
        tryRate(answer, 2, 50_000, random);
        tryPairs(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
