import type { Random } from "statphys/core";
import { inertiaTensor } from "statphys/rigid";
import { call, expectClose, type Exercise } from "statphys/grading";
import { flat, randomVector } from "../bonds.js";
import type * as Answer from "./inertia.js";

export interface Body {
  positions: number[][];
  mass: number[];
}

export function randomBody(count: number, random: Random): Body {
  const positions = Array.from({ length: count }, () =>
    randomVector(random, 3, random.uniform(1, 3)),
  );
  return { positions, mass: positions.map(() => random.uniform(0.5, 4)) };
}

export function tryTensor(answer: typeof Answer, { positions, mass }: Body): void {
  const tensor = inertiaTensor({ positions: positions.flat(), mass }).flat();
  // A body together with its mirror image through the origin has its centre there.
  const mirrored = inertiaTensor({
    positions: [...positions.flat(), ...positions.flat().map((x) => -x)],
    mass: [...mass, ...mass],
  });
  expectClose({
    input: call("inertia", positions, mass),
    expected: tensor,
    actual: flat(answer.inertia(positions, mass)),
    // The second term is the rounding in a sum about the origin, which Steiner's theorem then corrects.
    tolerance: 1e-9 * Math.max(...tensor) + 1e-13 * Math.max(...mirrored.flat()),
    mistakes: {
      "about-the-origin": mirrored.flat().map((entry) => entry / 2),
      "off-diagonal-sign": tensor.map((entry, n) => (n % 4 === 0 ? entry : -entry)),
    },
  });
}

/** Turning a dumbbell about an axis at the angle α to it takes μ(ℓ sin α)². */
function tryMoment(answer: typeof Answer, random: Random): void {
  const [length, scale] = [random.uniform(1, 3), random.uniform(1.5, 3)];
  const [bond, axis] = [length, scale].map((size) => randomVector(random, 3, size));
  const tensor = inertiaTensor({ positions: [0, 0, 0, ...bond], mass: 2 });
  const expected = length ** 2 - (bond.reduce((sum, x, k) => sum + x * axis[k], 0) / scale) ** 2;
  expectClose({
    input: call("momentAbout", tensor, axis),
    expected,
    actual: answer.momentAbout(tensor, axis),
    tolerance: 1e-9,
    mistakes: { "long-axis": expected * scale ** 2 },
  });
}

export default {
  number: 1,
  title: "The inertia tensor",
  forbidden: ["inertiaTensor", "principalAxes"],
  hints: [
    "Find the centre of mass first, and measure each position s from there.",
    "Entry (a, b) is Σm(s² − s[a]²) on the diagonal, and −Σm s[a] s[b] off it.",
    "The energy of a rotation is ½ω·Iω. So the moment about a unit vector n is n·In.",
  ],
  mistakes: {
    "about-the-origin":
      "That is the tensor about the origin. Subtract the centre of mass from each position.",
    "off-diagonal-sign": "The entries off the diagonal have a minus sign: −Σm s[a] s[b].",
    "long-axis": "Only the direction of the axis counts. Divide by its squared length.",
  },
  checks: [
    {
      name: "the tensor",
      points: 7,
      run(answer, random): void {
        for (const count of [2, 3, 5]) tryTensor(answer, randomBody(count, random));
      },
    },
    {
      name: "the moment about an axis",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryMoment(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
