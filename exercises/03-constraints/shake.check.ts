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

/** The angle at atom 0, in degrees, and the lengths of its two bonds. */
export interface Shape {
  degrees: number;
  bonds: number[];
}

export function water(random: Random): Shape {
  const size = random.uniform(0.9, 1.5);
  return { degrees: 104.5, bonds: [size, size] };
}

/** No angle is under 33°, where SHAKE would take many more sweeps than for water. */
export function lopsided(random: Random, size = random.uniform(0.9, 1.2)): Shape {
  const ratio = random.uniform(1.1, 1.3) ** (2 * random.integer(0, 1) - 1);
  return { degrees: random.uniform(60, 100), bonds: [size, ratio * size] };
}

/** A molecule of this shape, pointing anywhere. */
function randomMolecule({ degrees, bonds }: Shape, random: Random): number[][] {
  const [oxygen, a, other] = [3, 1, 1].map((length) => randomVector(random, 3, length));
  const along = a.reduce((sum, x, k) => sum + x * other[k], 0);
  const across = other.map((x, k) => (x - along * a[k]) / Math.sqrt(1 - along * along));
  return [
    oxygen,
    ...[0, (degrees * Math.PI) / 180].map((turn, n) =>
      oxygen.map((x, k) => x + bonds[n] * (Math.cos(turn) * a[k] + Math.sin(turn) * across[k])),
    ),
  ];
}

/** In the step, each atom strays by the share `stray` of the first bond, and all move by `flight` along each axis. */
export function tryMolecule(
  answer: typeof Answer,
  shape: Shape,
  masses: number[],
  random: Random,
  { stray = 0.04, flight = 0 } = {},
): void {
  const before = randomMolecule(shape, random);
  const after = moved(before, stray * shape.bonds[0], random).map((atom) =>
    atom.map((x) => x + flight),
  );
  const input = call("shakeWater", before, after, masses);
  const actual = flat(
    answer.shakeWater(structuredClone(before), structuredClone(after), [...masses]),
  );
  const isState = Array.isArray(actual) && actual.length === 9;
  expectThat(isState, { input, expected: "three positions of three numbers", actual });

  const x = actual as number[];
  const [wanted, unheld, found] = [before.flat(), after.flat(), x].map(lengths);
  const errors = found.map((length, n) => Math.abs(length - wanted[n]));
  const worstAtFirst = Math.max(...unheld.map((length, n) => Math.abs(length - wanted[n])));
  // The 10⁻⁹ may be taken of a length, of its square, or as a share of either.
  const isKept = wanted.map((length, n) => errors[n] < 1.5e-9 * Math.max(length, 1 / length));
  expectThat(isKept.every(Boolean), {
    input: `the distances 0–1, 0–2 and 1–2 after ${input}`,
    expected: `[${wanted.map((length) => length.toFixed(5)).join(", ")}], each to 10⁻⁹`,
    actual: { found, errors },
    mistakes: {
      "two-bonds": isKept[0] && isKept[1] && errors[2] > 1e-6,
      "too-few-sweeps":
        Math.min(...errors) < 0.1 * worstAtFirst &&
        Math.max(...errors) < 2 * worstAtFirst &&
        x.some((value, n) => value !== after.flat()[n]),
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
        for (const shape of [water, water, water, lopsided, lopsided])
          tryMolecule(answer, shape(random), [1, 1, 1], random);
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
          tryMolecule(answer, water(random), masses, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
