import type { Random } from "statphys/core";
import { matrixFromQuaternion, multiplyQuaternions, quaternionFromAxis } from "statphys/rigid";
import { call, expectClose, type Exercise } from "statphys/grading";
import { flat, randomVector } from "../bonds.js";
import type * as Answer from "./quaternion.js";

export const randomTurn = (random: Random): number[] =>
  quaternionFromAxis(
    randomVector(random, 3, 1),
    random.uniform(0.5, 2.5) + Math.PI * random.integer(0, 1),
  );

export function tryMatrix(answer: typeof Answer, q: number[]): void {
  expectClose({
    input: call("toMatrix", q),
    expected: matrixFromQuaternion(q).flat(),
    actual: flat(answer.toMatrix([...q])),
    mistakes: { transposed: matrixFromQuaternion([-q[0], ...q.slice(1)]).flat() },
  });
}

/** q and −q are the same orientation. */
const upright = (q: number[]): number[] => (Array.isArray(q) && q[0] < 0 ? q.map((x) => -x) : q);

function tryAdvance(answer: typeof Answer, rate: number, random: Random): void {
  expectAdvance(
    answer,
    randomTurn(random),
    randomVector(random, 3, rate),
    random.uniform(0.3, 0.8),
  );
}

export function expectAdvance(
  answer: typeof Answer,
  q: number[],
  spin: number[],
  dt: number,
): void {
  const rate = Math.hypot(...spin);
  const by = (angle: number): number[] => quaternionFromAxis(spin, angle);
  const actual = upright(answer.advance([...q], [...spin], dt));
  expectClose({
    input: call("advance", q, spin, dt),
    expected: upright(multiplyQuaternions(q, by(rate * dt))),
    actual: Array.isArray(actual) && actual.some(Number.isNaN) ? NaN : actual,
    mistakes: {
      "lab-axes": upright(multiplyQuaternions(by(rate * dt), q)),
      "whole-angle": upright(multiplyQuaternions(q, by(2 * rate * dt))),
      "first-order": upright(multiplyQuaternions(q, by(2 * Math.atan((rate * dt) / 2)))),
      ...(rate === 0 && { "no-axis": NaN }),
    },
  });
}

export default {
  number: 2,
  title: "Quaternions",
  forbidden: [
    "matrixFromQuaternion",
    "multiplyQuaternions",
    "quaternionFromAxis",
    "rotate",
    "RigidBody",
  ],
  hints: [
    "Test your matrix on q = (cos 45°, 0, 0, sin 45°), a quarter turn about z. It must take x to y, so its first column is (0, 1, 0).",
    "In the time dt the body turns by the angle |ω| dt about ω/|ω|. Write that rotation as a quaternion.",
    "A turn about the body's own axes multiplies from the right: q × turn, with ab = (a₀b₀ − a·b, a₀b + b₀a + a × b).",
  ],
  mistakes: {
    transposed:
      "That is the transpose, which takes lab to body; many books print it. From body to lab, R₁₂ = 2(xy − wz).",
    "lab-axes":
      "You turned about the lab's axes. For a spin along the body's axes, multiply from the right: q × turn.",
    "whole-angle":
      "That turns twice too far. A quaternion holds the cosine and sine of half the angle.",
    "first-order":
      "That is Euler's step with a normalisation, and falls short for a large dt. Use the cosine and the sine.",
    "no-axis": "A spin of zero has no axis, and you divided by its length. Return q as it is.",
  },
  checks: [
    {
      name: "the matrix",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryMatrix(answer, randomTurn(random));
      },
    },
    {
      name: "a step",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryAdvance(answer, random.uniform(1, 2), random);
      },
    },
    {
      name: "a step, with and without spin",
      points: 2,
      run(answer, random): void {
        for (const rate of [1, 0]) tryAdvance(answer, rate, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
