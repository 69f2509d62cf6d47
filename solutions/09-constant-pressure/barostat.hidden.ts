import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { randomStep, tryStep } from "../../exercises/09-constant-pressure/barostat.check.js";
import type * as Answer from "./barostat.js";

function tryEnds(answer: typeof Answer, dimension: number, random: Random): void {
  for (const excess of [-6, 0, 1e-7, 0.01, 10])
    tryStep(answer, randomStep(dimension, excess, random));
  const step = randomStep(dimension, 1, random);
  const others = [
    { target: 0 },
    { target: -1 },
    { tau: 1e-6, dt: 1e-11 },
    { tau: 1e6, dt: 10 },
    { target: 1e5, excess: 1e8, kappa: 4.5e-10 }, // water, in pascals
    { target: 1e-6, excess: -1e-7, kappa: 1e6 },
    { positions: new Array<number>(dimension).fill(0) },
    { positions: Array.from({ length: 500 * dimension }, () => random.uniform(-900, 900)) },
    ...[1e-6, 1e6].map((unit) => ({
      box: step.box.map((side) => unit * side),
      positions: step.positions.map((x) => unit * x),
    })),
  ];
  for (const other of others) tryStep(answer, { ...step, ...other });
}

export default {
  "in space": (answer, random) => tryEnds(answer, 3, random),
  "in a plane": (answer, random) => tryEnds(answer, 2, random),
} satisfies HiddenChecks<typeof Answer>;
