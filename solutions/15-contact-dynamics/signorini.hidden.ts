import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { expectForce } from "../../exercises/15-contact-dynamics/signorini.check.js";
import { randomVector, times } from "../../exercises/collisions.js";
import { FAR_UNITS, REDUCED_UNITS } from "../../exercises/units.js";
import type * as Answer from "./signorini.js";

interface Contact {
  masses: number[];
  /** In units of what a speed of 1 closes in a step. */
  gap: number;
  /** The force that leaves the two just touching. */
  needed: number;
}

/**
 * Chooses how the step ends, and works out how it began. The other forces are none, or just what the
 * contact has to bear, or any.
 */
function tryContact(
  answer: typeof Answer,
  random: Random,
  { masses, gap, needed }: Contact,
  { length, time, mass } = REDUCED_UNITS,
): void {
  const [speed, dt] = [length / time, time * random.uniform(0.5, 2)];
  const force = (mass * Math.min(...masses) * speed) / time;
  for (const [after, ...pushes] of [
    [0, 0, 0],
    [0, needed, -needed],
    times(5, randomVector(random, 3)),
  ]) {
    const [left, right] = [-1, 1].map((side, i) => {
      const gained = (dt * force * (pushes[i] + side * needed)) / (mass * masses[i]);
      return {
        mass: mass * masses[i],
        velocity: speed * (after - i * gap) - gained,
        force: force * pushes[i],
      };
    });
    expectForce(answer, left, right, gap * speed * dt, dt, force * needed, 1e-8 * force);
  }
}

function tryEnds(answer: typeof Answer, random: Random, masses: number[], gaps: number[]): void {
  for (const gap of gaps)
    for (const needed of [-3, -1e-6, 0, 1e-6, 2, 1e4])
      tryContact(answer, random, { masses, gap, needed });
  for (const units of FAR_UNITS)
    for (const needed of [-3, 2])
      tryContact(answer, random, { masses, gap: gaps[0], needed }, units);
}

const MASSES = [
  [1, 1],
  [1, 1e7],
  [1e7, 1],
  [0.02, 0.05],
];

const GAPS = [0.3, 1e-7, 1e3];

export default {
  "rods that touch"(answer, random): void {
    for (const masses of MASSES) tryEnds(answer, random, masses, [0]);
  },
  "a gap that closes, and one that does not"(answer, random): void {
    for (const masses of MASSES) tryEnds(answer, random, masses, GAPS);
  },
  "against a wall"(answer, random): void {
    for (const masses of [
      [Infinity, 2],
      [3, Infinity],
    ])
      tryEnds(answer, random, masses, [...GAPS, 0]);
  },
} satisfies HiddenChecks<typeof Answer>;
