import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/11-lubachevsky/pressure.check.js";
import { FAR_UNITS } from "../../exercises/units.js";
import type * as Answer from "./pressure.js";

/** With no collision it is an ideal gas, and collisions that all have one speed are easy to add up. */
function tryLogs(answer: typeof Answer, random: Random, dimension: number): void {
  for (const [count, duration] of [
    [0, 0.01],
    [1, 0.3],
    [50_000, 40],
  ]) {
    const [volume, speed, kineticEnergy] = [300, 2, 50].map((size) => size * random.uniform(1, 2));
    const speeds = new Array<number>(count).fill(speed);
    const log = { dimension, volume, mass: 1, diameter: 1, kineticEnergy, duration, speeds };
    expectClose({
      input: call("pressure", log),
      expected: (2 * kineticEnergy + (count * speed) / duration) / (dimension * volume),
      actual: answer.pressure(log),
    });
  }
}

function tryEnds(answer: typeof Answer, random: Random, dimension: number): void {
  tryOn(answer, random, dimension, 0.02);
  for (const units of FAR_UNITS) tryOn(answer, random, dimension, 0.2, units);
  tryLogs(answer, random, dimension);
}

export default {
  "is right for spheres": (answer, random) => tryEnds(answer, random, 3),
  "is right for disks and rods"(answer, random): void {
    for (const dimension of [1, 2]) tryEnds(answer, random, dimension);
  },
} satisfies HiddenChecks<typeof Answer>;
