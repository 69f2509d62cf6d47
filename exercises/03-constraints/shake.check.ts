import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { constrained, flat, moved, randomVector } from "../bonds.js";
import type * as Answer from "./shake.js";

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
];

const lengths = (x: number[]): number[] =>
  PAIRS.map(([i, j]) => Math.hypot(...[0, 1, 2].map((k) => x[3 * i + k] - x[3 * j + k])));

/** A molecule with two bonds of equal length at 104.5°, pointing anywhere. */
function randomWater(random: Random): number[][] {
  const [oxygen, a, other] = [3, 1, 1].map((length) => randomVector(random, 3, length));
  const along = a.reduce((sum, x, k) => sum + x * other[k], 0);
  const across = other.map((x, k) => (x - along * a[k]) / Math.sqrt(1 - along * along));
  const [angle, size] = [(104.5 * Math.PI) / 180, random.uniform(0.9, 1.5)];
  return [
    oxygen,
    ...[0, angle].map((turn) =>
      oxygen.map((x, k) => x + size * (Math.cos(turn) * a[k] + Math.sin(turn) * across[k])),
    ),
  ];
}

export function tryWater(answer: typeof Answer, masses: number[], random: Random): void {
  const before = randomWater(random);
  const after = moved(before, 0.05, random);
  const input = call("shakeWater", before, after, masses);
  const actual = flat(answer.shakeWater(structuredClone(before), structuredClone(after), masses));
  const isState = Array.isArray(actual) && actual.length === 9;
  expectThat(isState, { input, expected: "three positions of three numbers", actual });

  const x = actual as number[];
  const [wanted, unheld, found] = [before.flat(), after.flat(), x].map(lengths);
  const errors = found.map((length, n) => Math.abs(length - wanted[n]));
  const worstAtFirst = Math.max(...unheld.map((length, n) => Math.abs(length - wanted[n])));
  expectThat(Math.max(...errors) < 1e-8, {
    input: `the distances 0–1, 0–2 and 1–2 after ${input}`,
    expected: `[${wanted.map((length) => length.toFixed(5)).join(", ")}]`,
    actual: found,
    mistakes: {
      "two-bonds": errors[0] < 1e-8 && errors[1] < 1e-8,
      "too-few-sweeps":
        Math.min(...errors) < 0.1 * worstAtFirst && x.some((value, n) => value !== after.flat()[n]),
    },
  });

  const centre = (y: number[]): number[] =>
    [0, 1, 2].map((k) => masses.reduce((sum, m, i) => sum + m * y[3 * i + k], 0));
  const hasCentre = centre(x).every((value, k) => Math.abs(value - centre(after.flat())[k]) < 1e-8);
  expectClose({
    input,
    expected: constrained(before, after, masses, PAIRS),
    actual,
    tolerance: 1e-7,
    mistakes: { [hasCentre ? "new-bond" : "no-masses"]: x },
  });
}

export default {
  number: 2,
  title: "SHAKE for water",
  forbidden: ["rigidBonds"],
  hints: [
    "It takes three constraints. Their lengths are the distances in before.",
    "Mend one bond at a time with the g of the lecture, always from the latest positions and always along the old bond. Atom i moves by +g r/mᵢ, and atom j by −g r/mⱼ.",
    "Mending one bond spoils the others. Sweep over all three until every error is below 10⁻¹⁰; that can take a hundred sweeps.",
  ],
  mistakes: {
    "two-bonds":
      "Both O–H bonds are right, but the angle has changed. A rigid molecule needs the H–H distance as a third constraint.",
    "too-few-sweeps":
      "The distances are closer, but not yet right. Each correction disturbs the other bonds, so repeat the sweep until none is off.",
    "new-bond":
      "The shape and the centre of mass are right, but the molecule is turned. Correct along the bonds as they were before the step, or angular momentum is lost.",
    "no-masses":
      "The shape is right, but the centre of mass has moved. Each atom moves in proportion to 1/m.",
  },
  checks: [
    {
      name: "three equal masses",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryWater(answer, [1, 1, 1], random);
      },
    },
    {
      name: "water, and heavy water",
      points: 6,
      run(answer, random): void {
        for (const masses of [
          [16, 1, 1],
          [16, 2, 1],
          [16, 2, 2],
        ])
          tryWater(answer, masses, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
