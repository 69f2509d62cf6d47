import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import type * as Answer from "./bounce-heights.js";

function film(
  random: Random,
  count: number,
  noise: number,
): { e: number; heights: number[]; radius: number } {
  const [e, first, radius] = [
    random.uniform(0.85, 0.95),
    random.uniform(1, 2),
    random.uniform(0.1, 0.2),
  ];
  const heights = Array.from(
    { length: count },
    (_, n) => radius + first * e ** (2 * n) * (1 + noise * random.normal()),
  );
  return { e, heights, radius };
}

export function tryExact(answer: typeof Answer, random: Random, count: number): void {
  const { e, heights, radius } = film(random, count, 0);
  expectClose({
    input: call("restitution", heights, radius),
    expected: e,
    actual: answer.restitution([...heights], radius),
    tolerance: 1e-5,
    mistakes: { "energy-ratio": e * e, "no-radius": Math.sqrt(heights[1] / heights[0]) },
  });
}

/** One estimate can be lucky or unlucky, so the scatter of many is judged. */
function tryNoisy(answer: typeof Answer, random: Random): void {
  const misses = Array.from({ length: 100 }, () => {
    const { e, heights, radius } = film(random, 20, 0.02);
    return answer.restitution(heights, radius) / e - 1;
  });
  const scatter = Math.hypot(...misses) / 10;
  expectThat(scatter < 0.003, {
    input:
      "the relative error of restitution, as a root mean square over 100 films of 20 noisy heights",
    expected: "below 0.003",
    actual: scatter,
    mistakes: { "first-bounce-only": scatter > 0.009 && scatter < 0.02 },
  });
}

export default {
  number: 2,
  title: "Bounce heights",
  forbidden: [],
  hints: [
    "What falls by the same factor at each bounce is the gap between the ball and the floor, not the height of its centre.",
    "That factor is the ratio of the energies, e². So the logarithm of the gap falls by the same step each time.",
    "Fit a straight line to that logarithm against the number of the bounce. Its slope is 2 ln e.",
  ],
  mistakes: {
    "energy-ratio":
      "That is the ratio of the heights, r. The restitution is the ratio of the speeds, e = √r.",
    "no-radius":
      "The centre never gets lower than the radius. Take that away from each height first.",
    "first-bounce-only":
      "That is the scatter of a single ratio of two heights. Use all the bounces.",
  },
  checks: [
    {
      name: "is exact for exact heights",
      points: 5,
      run(answer, random): void {
        for (const count of [2, 2, 3, 8]) tryExact(answer, random, count);
      },
    },
    {
      name: "averages out the noise",
      points: 5,
      run(answer, random): void {
        tryNoisy(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
