import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/11-lubachevsky/crossing.check.js";
import { plus, times } from "../../exercises/collisions.js";
import { FAR_UNITS, REDUCED_UNITS } from "../../exercises/units.js";
import type * as Answer from "./crossing.js";

/** `within` is the position and `velocity` the speed in widths, counted from the sector's lowest corner. */
function tryFlight(
  answer: typeof Answer,
  random: Random,
  within: number[],
  velocity: number[],
  wait: number,
): void {
  // A late clock, one that has just started, and sectors on both sides of the origin.
  for (const [since, first, width] of [
    [0, 0, 1],
    [1e4, 1000, 0.25],
    [random.uniform(), -3, 1.5],
  ]) {
    const sector = within.map((_, k) => first + k);
    const [position, v] = [times(width, plus(sector, 1, within)), times(width, velocity)];
    expectClose({
      input: call("crossingTime", position, v, since, sector, width),
      expected: since + wait,
      actual: answer.crossingTime([...position], [...v], since, [...sector], width),
      tolerance: 1e-9 * (1 + wait),
    });
  }
}

function tryInAllUnits(
  answer: typeof Answer,
  random: Random,
  kind: Parameters<typeof tryOn>[3],
): void {
  for (const units of [REDUCED_UNITS, ...FAR_UNITS])
    for (let n = 0; n < 30; n++) tryOn(answer, random, 1 + (n % 3), kind, n % 2 ? 1 : -1, units);
}

export default {
  "finds the first face"(answer, random): void {
    tryInAllUnits(answer, random, "inside");
    tryFlight(answer, random, [0.5, 0.5, 0.5], [1, -1, 1], 0.5); // through a corner
    tryFlight(answer, random, [0.5, 0.1], [4, -0.1], 0.125); // not through the nearest face
    tryFlight(answer, random, [0.5, 1e-4], [1, -1e-3], 0.1); // nor along the fastest axis
    tryFlight(answer, random, [1 - 1e-7], [1], 1e-7);
  },
  "is right for a particle that has just come in"(answer, random): void {
    tryInAllUnits(answer, random, "on a face");
    tryFlight(answer, random, [0, 1, 0], [1, -2, 0.5], 0.5);
    // It has been struck on the face, and goes straight back.
    tryFlight(answer, random, [0, 0.5], [-1, 1], 0);
    tryFlight(answer, random, [0.5, 1], [1, 1], 0);
  },
  "copes with velocities of zero"(answer, random): void {
    tryInAllUnits(answer, random, "along an axis");
    for (const zero of [0, -0]) {
      tryFlight(answer, random, [1, 0.5, 0.25], [zero, zero, -1], 0.25);
      for (const within of [
        [0, 1],
        [0.5, 0.5, 0.5],
      ])
        tryFlight(
          answer,
          random,
          within,
          within.map(() => zero),
          Infinity,
        );
    }
  },
} satisfies HiddenChecks<typeof Answer>;
