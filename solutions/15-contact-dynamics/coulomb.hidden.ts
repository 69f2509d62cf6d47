import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { randomDirection, times } from "../../exercises/collisions.js";
import { FAR_UNITS, REDUCED_UNITS } from "../../exercises/units.js";
import type * as Answer from "./coulomb.js";

/**
 * `slip` is the tangential force that would stop the slip, and `normal` the one that would stop the fall.
 * The slip is tried along the axes and between them.
 */
function tryContact(
  answer: typeof Answer,
  random: Random,
  slip: number,
  normal: number,
  mu: number,
  units = REDUCED_UNITS,
): void {
  for (const [x, y] of [[1, 0], [0, -1], randomDirection(random, 2)]) {
    const [mass, dt] = [units.mass, units.time].map((unit) => unit * random.uniform(0.5, 2));
    const speed = units.length / units.time;
    const free = times(speed, [3.5 * slip * x, 3.5 * slip * y, -normal]);
    const push = Math.max(0, normal);
    const friction = Math.min(slip, mu * push);
    const force = (mass * speed) / dt;
    expectClose({
      input: call("floorForce", free, mass, mu, dt),
      expected: times(force, [-friction * x, -friction * y, push]),
      actual: answer.floorForce([...free], mass, mu, dt),
      tolerance: 1e-8 * force,
    });
  }
}

export default {
  "a contact that sticks"(answer, random): void {
    for (const mu of [1e-3, 0.4, 5])
      for (const share of [1e-6, 0.7, 0.9999]) tryContact(answer, random, share * mu, 1, mu);
    for (const units of FAR_UNITS) tryContact(answer, random, 0.3, 1, 0.5, units);
  },
  "a contact that slides"(answer, random): void {
    for (const mu of [1e-6, 0.4, 5])
      for (const share of [1.0001, 1.2, 1e4]) tryContact(answer, random, share * mu, 1, mu);
    tryContact(answer, random, 1, 1, 0);
    tryContact(answer, random, 1, 1e-6, 0.5);
    for (const units of FAR_UNITS) tryContact(answer, random, 1, 1, 0.5, units);
  },
  "no slip, and no force"(answer, random): void {
    for (const mu of [0, 0.5]) {
      tryContact(answer, random, 0, 1, mu);
      for (const slip of [0, 1])
        for (const normal of [0, -1e-6, -1]) tryContact(answer, random, slip, normal, mu);
    }
  },
} satisfies HiddenChecks<typeof Answer>;
