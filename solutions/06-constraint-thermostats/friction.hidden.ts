import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import {
  expectStep,
  tryBerendsen,
} from "../../exercises/06-constraint-thermostats/friction.check.js";
import type * as Answer from "./friction.js";

function tryExact(answer: typeof Answer, p: number, force: number, xi: number, dt: number): void {
  expectStep(
    answer,
    [p, force, xi, dt],
    p * Math.exp(-xi * dt) - (force * Math.expm1(-xi * dt)) / xi,
  );
}

/** ξ dt of both signs, between two powers of ten, in steps too fine for a poor switch of formulas to hide in. */
function sweep(answer: typeof Answer, from: number, to: number, dt: number, random: Random): void {
  for (let power = from; power <= to; power += 0.125) {
    for (const sign of [1, -1])
      tryExact(
        answer,
        random.uniform(0.4, 0.5),
        random.uniform(0.4, 0.5) / dt,
        (sign * 10 ** power) / dt,
        dt,
      );
  }
}

export default {
  "a friction of either sign"(answer, random): void {
    for (const dt of [1e-4, 1, 1000]) sweep(answer, -1, 2.5, dt, random);
    for (const xi of [-2, 2]) {
      for (const [p, force] of [
        [0, 1],
        [-1, 0],
        [0, 0],
        [-1e6, -3e6],
      ])
        tryExact(answer, p, force, xi, 0.7);
      expectStep(answer, [0.5, 1, xi, 0], 0.5);
    }
    tryExact(answer, 0.5, 1e8, 1e9, 1);
  },
  "a friction of zero, or nearly"(answer, random): void {
    sweep(answer, -16, -1, 0.5, random);
    sweep(answer, -12, -1, 1e-4, random);
    sweep(answer, -5, -1, 1000, random);
    for (const dt of [0, 1e-4, 1000]) expectStep(answer, [-0.5, 2, 0, dt], 2 * dt - 0.5);
  },
  "Berendsen's friction"(answer): void {
    for (const now of [1e-9, 1, 1e9])
      for (const factor of [0, 1e-3, 1, 1 + 1e-7, 1000])
        for (const tau of [1e-6, 1e6]) tryBerendsen(answer, now, factor * now, tau);
  },
} satisfies HiddenChecks<typeof Answer>;
