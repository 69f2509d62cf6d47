import { quaternionFromAxis } from "statphys/rigid";
import type { HiddenChecks } from "statphys/grading";
import {
  expectAdvance,
  randomTurn,
  tryMatrix,
} from "../../exercises/04-rigid-bodies/quaternion.check.js";
import { randomVector } from "../../exercises/bonds.js";
import type * as Answer from "./quaternion.js";

export default {
  "the matrix"(answer, random): void {
    for (const k of [0, 1, 2, 3])
      for (const sign of [1, -1])
        tryMatrix(
          answer,
          [0, 1, 2, 3].map((n) => (n === k ? sign : 0)),
        );
    for (const angle of [1e-5, 0.01, Math.PI, 6.28])
      tryMatrix(answer, quaternionFromAxis(randomVector(random, 3, 1), angle));
  },
  "a step"(answer, random): void {
    const steps = [
      [1e-7, 0.5],
      [0.01, 0.5],
      [40, 0.5],
      [1, 1e-7],
      [1, 1000],
      [1, -0.7],
      [3e-9, 3e8],
      [1e7, 1e-7],
    ];
    for (const [rate, dt] of steps)
      expectAdvance(answer, randomTurn(random), randomVector(random, 3, rate), dt);
    for (const spin of [
      [2, 0, 0],
      [0, -2, 0],
      [0, 0, 2],
      [1, -1, 0],
    ])
      for (const q of [[1, 0, 0, 0], randomTurn(random)]) expectAdvance(answer, q, spin, 0.6);
  },
  "a step, with and without spin"(answer, random): void {
    for (const rate of [0, 1])
      expectAdvance(answer, randomTurn(random), randomVector(random, 3, rate), 0);
  },
} satisfies HiddenChecks<typeof Answer>;
