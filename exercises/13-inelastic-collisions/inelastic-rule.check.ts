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
import type * as Answer from "./inelastic-rule.js";

export function tryOn(answer: typeof Answer, random: Random, r: number, et: number): void {
  const { a, b } = touchingPair(random, 2);
  tryPair(answer, a, b, r, et);
}

export function tryPair(answer: typeof Answer, a: Ball, b: Ball, r: number, et: number): void {
  const at = (restitution: number): Ball[] =>
    collided(a, b, { restitution, tangentialRestitution: et });
  const [expected, actual] = [
    at(Math.sqrt(r)),
    changedBy((p, q) => answer.collide(p, q, r, et), a, b),
  ];
  const [input, rounding] = [call("collide", a, b, r, et), roundingIn([a, b])];
  const [dead, elastic] = [velocitiesOf(at(0)), velocitiesOf(at(1))];
  expectClose({
    input: `the velocities of both after ${input}`,
    expected: velocitiesOf(expected),
    actual: velocitiesOf(actual),
    tolerance: rounding.velocity,
    mistakes: {
      "r-for-e": velocitiesOf(at(r)),
      "scaled-impulse": plus(dead, 2 * Math.sqrt(r) - 1, plus(elastic, -1, dead)),
    },
  });
  const after = spinsOf(expected);
  expectClose({
    input: `the spins of both after ${input}`,
    expected: after,
    actual: spinsOf(actual),
    tolerance: rounding.spin,
    mistakes: { "opposite-spins": [after[0], 2 * b.spin[0] - after[1]] },
  });
  expectUnmoved(input, [a, b], actual);
}

export default {
  number: 1,
  title: "The inelastic rule",
  forbidden: ["HardSpheres"],
  hints: [
    "In a plane, use the unit normal n from b to a, and the tangent t = (−n_y, n_x). Then everything is two numbers.",
    "The slip is (vₐ − v_b)·t − Rₐωₐ − R_bω_b. The impulse is −(1 + e)μ(vₐ − v_b)·n along n, and −(1 − e_t)(μ/3) × slip along t.",
    "Here e = √r. Each spin changes by −R/I times the tangential impulse.",
  ],
  mistakes: {
    "r-for-e": "r is the ratio of the energies. The normal speed is multiplied by e = √r.",
    "scaled-impulse":
      "The impulse is not e times the elastic one. It must first stop the approach, and then add e times as much: 1 + e, not 2e.",
    "opposite-spins":
      "The second spin changes with the same sign as the first. Otherwise angular momentum is lost.",
  },
  checks: [
    {
      name: "collides smooth disks",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryOn(answer, random, random.uniform(0.2, 0.8), 1);
      },
    },
    {
      name: "collides rough disks",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 5; n++)
          tryOn(answer, random, random.uniform(0.2, 0.8), random.uniform(-1, 0.7));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
