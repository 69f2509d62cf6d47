import type { Random } from "statphys/core";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { plus } from "../collisions.js";
import { REDUCED_UNITS } from "../units.js";
import type * as Answer from "./crossing.js";

type Kind = "inside" | "on a face" | "along an axis";

/** Takes a particle from a point on one face of its sector back by a time, which gives the answer. */
export function tryOn(
  answer: typeof Answer,
  random: Random,
  dimension: number,
  kind: Kind,
  direction: number,
  { length, time } = REDUCED_UNITS,
): void {
  const [width, since] = [(length * random.integer(5, 12)) / 4, time * random.uniform(3, 9)];
  const sector = Array.from({ length: dimension }, () => random.integer(0, 9));
  const axis = random.integer(0, dimension - 1);
  // A particle that flies along an axis may slide along a face, where a division gives 0/0.
  const across = (): number =>
    kind === "along an axis" && direction < 0 ? 0 : random.uniform(0.3, 0.7);
  const exit = sector.map((c, k) => (c + (k === axis ? (1 + direction) / 2 : across())) * width);
  const depth = kind === "on a face" ? 1 : random.uniform(0.2, 0.8);
  const sideways = (): number =>
    kind === "along an axis" ? 0 : (-1) ** random.integer(0, 1) * random.uniform(0.05, 0.25);
  const path = sector.map((_, k) => width * (k === axis ? direction * depth : sideways()));
  const wait = time * random.uniform(0.5, 2);
  const [position, velocity] = [plus(exit, -1, path), path.map((dx) => dx / wait)];
  const input = call("crossingTime", position, velocity, since, sector, width);
  const actual = answer.crossingTime([...position], [...velocity], since, [...sector], width);
  const isBackwards = actual < since && actual !== wait;
  const isNear = (value: number): boolean => Math.abs(actual - value) < 1e-9 * time;
  expectThat(isNear(since + wait), {
    input,
    expected: (since + wait).toPrecision(6),
    actual,
    mistakes: {
      "not-delayed": isNear(wait),
      "zero-velocity": kind === "along an axis" && (actual === -Infinity || Number.isNaN(actual)),
      "upper-face-only": velocity.some((v) => v < 0) && isBackwards,
      "sector-from-position": kind === "on a face" && isNear(since),
    },
  });
}

function tryAtRest(answer: typeof Answer, random: Random): void {
  const x = random.uniform(2, 3);
  expectClose({
    input: call("crossingTime", [x], [0], 1, [2], 1),
    expected: Infinity,
    actual: answer.crossingTime([x], [0], 1, [2], 1),
  });
}

export default {
  number: 2,
  title: "Sector crossing",
  forbidden: ["HardSpheres"],
  hints: [
    "Treat each axis by itself. The particle leaves through whichever face it reaches first.",
    "Along an axis it heads for the upper face if v > 0, for the lower one if v < 0, and for neither if v = 0.",
    "The wait is (face − position)/v. The position was valid at the time `since`, so the wait counts from there.",
  ],
  mistakes: {
    "not-delayed":
      "That is how long it takes. The heap needs the time on the clock, counted from `since`.",
    "upper-face-only":
      "That time is in the past. A particle with a negative velocity leaves through the lower face.",
    "sector-from-position":
      "This particle has just come in through that face. Take its sector from `sector`, never from its position.",
    "zero-velocity":
      "A component of the velocity is zero, and was divided by. Along that axis the particle never leaves.",
  },
  checks: [
    {
      name: "finds the first face",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 12; n++) tryOn(answer, random, 1 + (n % 3), "inside", n < 6 ? 1 : -1);
      },
    },
    {
      name: "is right for a particle that has just come in",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 6; n++) tryOn(answer, random, 1 + (n % 3), "on a face", n % 2 ? 1 : -1);
      },
    },
    {
      name: "copes with velocities of zero",
      points: 2,
      run(answer, random): void {
        for (let n = 0; n < 4; n++)
          tryOn(answer, random, 2 + (n % 2), "along an axis", n < 2 ? 1 : -1);
        tryAtRest(answer, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
