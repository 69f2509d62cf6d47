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
import type * as Answer from "./collision-rule.js";

export function tryOn(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  unequal: boolean,
): void {
  const { a, b } = touchingPair(random, dimension, unequal);
  tryPair(answer, a, b);
}

export function tryPair(answer: typeof Answer, a: Ball, b: Ball): void {
  const [input, actual] = [call("collide", a, b), changedBy(answer.collide, a, b)];
  const [before, expected] = [velocitiesOf([a, b]), velocitiesOf(collided(a, b))];
  const scaled = (factor: number): number[] => plus(before, factor, plus(expected, -1, before));
  expectClose({
    input: `the velocities of both after ${input}`,
    expected,
    actual: velocitiesOf(actual),
    tolerance: roundingIn([a, b]).velocity,
    mistakes: {
      "plus-sign": scaled(-1),
      "half-impulse": scaled(0.5),
      "normal-not-unit": scaled((a.radius + b.radius) ** 2),
      "equal-masses": velocitiesOf(collided({ ...a, mass: b.mass }, b)),
    },
  });
  expectClose({
    input: `the spins of both after ${input}`,
    expected: spinsOf([a, b]),
    actual: spinsOf(actual),
  });
  expectUnmoved(input, [a, b], actual);
}

export default {
  number: 2,
  title: "Collision rule",
  forbidden: ["HardSpheres"],
  hints: [
    "The impulse is along the unit vector n from b to a. Ball a gets +Jn, and ball b gets −Jn.",
    "Energy is conserved if J = −2μ (vₐ − v_b)·n, with the reduced mass μ = mₐm_b/(mₐ + m_b).",
    "Compute J before you change either velocity. Then add (J/mₐ)n to the one, and take (J/m_b)n from the other.",
  ],
  mistakes: {
    "plus-sign":
      "The balls are pulled into each other. With r = rᵢ − rⱼ and b = r·v, the change of vᵢ is −rb/σ², not +rb/σ².",
    "half-impulse": "That only stops the approach. To reverse it takes twice the impulse.",
    "normal-not-unit":
      "The separation is a unit vector only if σ = 1. Divide it by the sum of the radii.",
    "equal-masses":
      "That is the rule for equal masses. The lighter ball must take more of the change.",
  },
  checks: [
    {
      name: "collides equal balls",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 9; n++) tryOn(answer, random, 3 - (n % 3), false);
      },
    },
    {
      name: "collides unequal balls",
      points: 6,
      run(answer, random): void {
        for (let n = 0; n < 9; n++) tryOn(answer, random, 3 - (n % 3), true);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
