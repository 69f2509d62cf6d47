import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { dot, plus, times, touchingPair } from "../collisions.js";
import { FAR_UNITS, REDUCED_UNITS, type Units } from "../units.js";
import type * as Answer from "./collision-time.js";

function contact(
  random: Random,
  dimension: number,
  { length, time }: Units,
): { normal: number[]; v: number[]; sigma: number } {
  const { a, b, normal } = touchingPair(random, dimension);
  const v = times(length / time, plus(a.velocity, -1, b.velocity));
  return { normal, v, sigma: length * (a.radius + b.radius) };
}

/** Takes a pair from its contact back by `wait`, which is then the answer. */
export function tryMeeting(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  wait: number,
  units = REDUCED_UNITS,
): void {
  const { normal, v, sigma } = contact(random, dimension, units);
  const time = wait * units.time;
  const r = plus(times(sigma, normal), -time, v);
  const passage = (-2 * sigma * dot(normal, v)) / dot(v, v);
  const actual = answer.collisionTime([...r], [...v], sigma);
  expectClose({
    input: call("collisionTime", r, v, sigma),
    expected: time,
    actual,
    tolerance: 1e-7 * time + 1e-11 * units.time,
    mistakes: { "second-root": time + passage },
  });
}

export function expectNever(answer: typeof Answer, r: number[], v: number[], sigma: number): void {
  const actual = answer.collisionTime([...r], [...v], sigma);
  expectThat(actual === Infinity, {
    input: call("collisionTime", r, v, sigma),
    expected: "Infinity",
    actual,
    mistakes: {
      "no-approach-test": dot(r, v) > 0 && Number.isFinite(actual),
      "no-miss-test": dot(r, v) < 0 && Number.isNaN(actual),
    },
  });
}

function tryNever(answer: typeof Answer, random: Random): void {
  const [x, speed] = [random.uniform(3, 9), random.uniform(0.5, 2)];
  expectNever(answer, [x, 0.5], [speed, 0], 1.5);
  expectNever(answer, [x, random.uniform(1.6, 3), 0], [-speed, 0, 0], 1.5);
  expectNever(answer, [x], [0], 1.5);
  tryMeeting(answer, random, 2, x);
}

export function expectNow(answer: typeof Answer, r: number[], v: number[], sigma: number): void {
  const actual = answer.collisionTime([...r], [...v], sigma);
  expectThat(actual === 0, {
    input: `${call("collisionTime", r, v, sigma)}, which overlap by rounding`,
    expected: "0",
    actual,
    mistakes: { "negative-time": actual < 0 },
  });
}

/** `depth` is the overlap as a share of σ. */
export function tryOverlap(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  depth: number,
  units = REDUCED_UNITS,
): void {
  const { normal, v, sigma } = contact(random, dimension, units);
  const r = times(sigma * (1 - depth), normal);
  expectNow(answer, r, v, sigma);
  expectNever(answer, r, times(-1, v), sigma);
  expectNever(
    answer,
    r,
    v.map(() => 0),
    sigma,
  );
  expectNever(answer, [sigma * (1 - depth), 0], [0, v[0]], sigma); // sliding past is no approach
}

export default {
  number: 1,
  title: "Collision time",
  forbidden: ["collisionTime", "HardSpheres"],
  hints: [
    "Square |r + vt| = σ to get a quadratic equation for t. Write a small function for the dot product first.",
    "With b = r·v, there is no collision if b ≥ 0, or if D = b² − v²(r² − σ²) is negative.",
    "Otherwise the time is (−b − √D)/v². Math.max(0, …) takes care of an overlap.",
  ],
  mistakes: {
    "second-root":
      "That is when the balls would come out of each other again. Take the smaller root.",
    "no-approach-test": "These two are moving apart. Test the sign of r·v before anything else.",
    "no-miss-test": "These two miss each other: the discriminant is negative, and has no root.",
    "negative-time":
      "A negative time would run the clock backwards. A pair that overlaps and approaches collides now.",
  },
  checks: [
    {
      name: "finds the time of a collision",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 12; n++)
          tryMeeting(answer, random, 1 + (n % 3), random.uniform(0.5, 5));
        for (const units of FAR_UNITS) tryMeeting(answer, random, 3, random.uniform(0.5, 5), units);
      },
    },
    {
      name: "knows which pairs never meet",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryNever(answer, random);
      },
    },
    {
      name: "is safe against rounding",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryOverlap(answer, random, 3 - (n % 3), 1e-13);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
