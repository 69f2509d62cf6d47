import type { Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import {
  changedBy,
  collided,
  expectUnmoved,
  plus,
  roundingIn,
  spinsOf,
  touchingPair,
  velocitiesOf,
  type Ball,
} from "../collisions.js";
import type * as Answer from "./rough-collision.js";

export function tryOn(answer: typeof Answer, random: Random, et: number, unequal: boolean): void {
  const { a, b } = touchingPair(random, 3, unequal);
  tryPair(answer, a, b, et);
}

export function tryPair(answer: typeof Answer, a: Ball, b: Ball, et: number): void {
  const [expected, actual] = [
    collided(a, b, { tangentialRestitution: et }),
    changedBy((p, q) => answer.collide(p, q, et), a, b),
  ];
  const [input, rounding] = [call("collide", a, b, et), roundingIn([a, b])];
  const [smooth, rough] = [velocitiesOf(collided(a, b)), velocitiesOf(expected)];
  const gripping = (factor: number): number[] => plus(smooth, factor, plus(rough, -1, smooth));
  expectClose({
    input: `the velocities of both after ${input}`,
    expected: rough,
    actual: velocitiesOf(actual),
    tolerance: rounding.velocity,
    mistakes: { beta: gripping((1 + et) / (1 - et)), "no-rotational-mass": gripping(3.5) },
  });
  const [before, after] = [spinsOf([a, b]), spinsOf(expected)];
  expectClose({
    input: `the spins of both after ${input}`,
    expected: after,
    actual: spinsOf(actual),
    tolerance: rounding.spin,
    mistakes: {
      "torque-reversed": plus(before, -1, plus(after, -1, before)),
      "opposite-spins": after.map((spin, k) => (k < 3 ? spin : 2 * before[k] - spin)),
    },
  });
  expectUnmoved(input, [a, b], actual);
}

export default {
  number: 2,
  title: "The rough collision",
  forbidden: ["HardSpheres"],
  hints: [
    "Find the impulse J on sphere a first. Everything else follows from it.",
    "J = −2μuⁿ − (1 − e_t)μ_t uᵗ, where μ is the reduced mass, and μ_t = μ/(1 + 5/2) for uniform spheres.",
    "The velocities change by +J/mₐ and −J/m_b. Each spin changes by −(R/I) n × J, with n from b to a.",
  ],
  mistakes: {
    beta: "That is the convention β = −e_t. Here e_t = 1 is smooth, so the tangential impulse goes with 1 − e_t.",
    "no-rotational-mass":
      "The tangential impulse is too large. It also spins the spheres, so it meets the mass μ/(1 + mR²/I), not μ.",
    "torque-reversed":
      "The spins change the wrong way. A torque is lever × force: Δω = −(R/I) n × J, not −(R/I) J × n.",
    "opposite-spins":
      "Both spins change in the same sense: for b, the lever and the impulse are both reversed.",
  },
  checks: [
    {
      name: "collides equal, perfectly rough spheres",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryOn(answer, random, -1, false);
      },
    },
    {
      name: "collides any spheres at any roughness",
      points: 6,
      run(answer, random): void {
        for (const et of [0.5, 0, -0.7, 1, random.uniform(-1, 1)]) tryOn(answer, random, et, true);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
