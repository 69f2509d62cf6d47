import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import { randomVector, times } from "../../exercises/collisions.js";
import type * as Answer from "./rods.js";

/** Less the lengths to their left, rods move as points that pass through each other. */
function tryRow(answer: typeof Answer, x: number[], v: number[], time: number): void {
  const points = x.map((at, i) => [at - i + v[i] * time, v[i]]).sort(([p], [q]) => p - q);
  const [xAfter, vAfter] = [[...x], [...v]];
  answer.advance(xAfter, vAfter, time);
  const input = call("advance", x, v, time);
  expectClose({
    input: `the positions after ${input}`,
    expected: points.map(([at], i) => at + i),
    actual: xAfter,
  });
  expectClose({
    input: `the velocities after ${input}`,
    expected: points.map(([, speed]) => speed),
    actual: vAfter,
  });
}

const row = (random: Random, count: number): number[] =>
  Array.from({ length: count }, (_, i) => 3 * i - count + random.uniform());

export default {
  "is right for two rods"(answer, random): void {
    for (const v of [
      [0, 0],
      [1, 1],
      [-1, 2],
      [1, 0],
      [0, -1],
      [-1, -3],
      [3, 1],
    ])
      for (const time of [0, 0.1, 7, 1e6]) tryRow(answer, row(random, 2), v, time);
    for (const unit of [1e-10, 1e10]) tryRow(answer, row(random, 2), [unit, -unit], 4 / unit);
    // A tiny gap, just before it closes and just after.
    for (const time of [0.9e-8, 1.1e-8]) tryRow(answer, [0, 1 + 1e-8], [1, 0], time);
    tryRow(answer, [0, 1e10], [1, 0], 2e10);
  },
  "is right for many"(answer, random): void {
    tryRow(answer, [2], [-1], 5);
    for (const [unit, time] of [
      [1, 0],
      [1, 2],
      [1, 90],
      [1e-10, 8],
      [1e4, 8],
    ])
      tryRow(answer, row(random, 30), times(unit, randomVector(random, 30)), time / unit);
    // Collisions at the same instant: of three rods, of two pairs, and down a row with next to no gaps.
    tryRow(answer, [-3, 0, 3], [1, 0, -1], 5);
    tryRow(answer, [0, 3, 20, 23], [1, -1, 1, -1], 3);
    tryRow(answer, [-3, 0, 1 + 1e-10, 2 + 2e-10], [1, 0, 0, 0], 5);
    // Every two velocities change places, which takes 12,720 collisions.
    const x = row(random, 160);
    tryRow(
      answer,
      x,
      x.map((_, i) => 2 - (i + random.uniform(0, 0.5)) / 40),
      400,
    );
  },
} satisfies HiddenChecks<typeof Answer>;
