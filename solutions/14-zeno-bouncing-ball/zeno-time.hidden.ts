import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import type * as Answer from "./zeno-time.js";

/** The ball is on its way to the floor, which it will hit at the speed `impact`. */
function tryBall(
  answer: typeof Answer,
  velocity: number,
  impact: number,
  g: number,
  e: number,
  accuracy = 1e-6,
): void {
  const height = (impact ** 2 - velocity ** 2) / (2 * g);
  // Gravity takes the velocity down to −impact, and then from u to −u in each flight.
  const expected = (velocity + impact + (2 * impact * e) / (1 - e)) / g;
  expectClose({
    input: call("zenoTime", height, velocity, g, e),
    expected,
    actual: answer.zenoTime(height, velocity, g, e),
    tolerance: accuracy * expected,
  });
}

/** `share` is the velocity over the speed of the impact. */
function tryEnds(answer: typeof Answer, random: Random, share: number): void {
  const [speed, e] = [random.uniform(1, 2), random.uniform(0.3, 0.7)];
  for (const end of [0, 1e-4, 0.1, 0.9999]) tryBall(answer, share * speed, speed, 1, end);
  // Slow, short and high flights. A sum of bounces has to stop somewhere, so none is extreme.
  for (const [impact, g] of [
    [1e-4, 1e-8],
    [1e4, 1e8],
    [1e5, 10],
  ])
    tryBall(answer, share * impact, impact, g, e);
  tryBall(answer, share * 1e-3, 1e-3, 10, e, 0.01);
}

export default {
  "is right for a dropped ball"(answer, random): void {
    tryEnds(answer, random, 0);
    tryBall(answer, 0, 0, 9.81, 0.5);
  },
  "is right for a thrown ball"(answer, random): void {
    // At ±1 it starts on the floor.
    for (const share of [-1, -0.999, -1e-4, 0.5, 1]) tryEnds(answer, random, share);
  },
} satisfies HiddenChecks<typeof Answer>;
