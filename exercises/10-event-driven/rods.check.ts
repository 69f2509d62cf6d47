import { createParticles, type Random } from "statphys/core";
import { HardSpheres } from "statphys/events";
import { call, expectClose, expectThat, type Exercise } from "statphys/grading";
import { plus } from "../collisions.js";
import type * as Answer from "./rods.js";

function byEngine(x: number[], v: number[], time: number, radius: number): Float64Array[] {
  const rods = new HardSpheres(
    createParticles({ box: [1e4], positions: x, velocities: v, radius }),
  );
  rods.run({ time });
  return [rods.particles.positions, rods.particles.velocities];
}

export function tryOn(answer: typeof Answer, random: Random, count: number): void {
  const x = Array.from({ length: count }, (_, i) => 100 + 3 * i + random.uniform(0, 1));
  // The first rod is the fastest by far, so there is at least one collision.
  const v = x.map((_, i) => (i === 0 ? random.uniform(2, 3) : random.uniform(-1, 1)));
  const time = random.uniform(5, 9) + count;
  const [xAfter, vAfter] = [[...x], [...v]];
  answer.advance(xAfter, vAfter, time);
  const input = call("advance", x, v, time);
  const sorted = (values: number[]): number[] => values.toSorted((p, q) => p - q);
  expectThat(
    sorted(v).every((speed, i) => Math.abs(speed - sorted(vAfter)[i]) < 1e-9),
    {
      input: `the velocities after ${input}`,
      expected: "those from before, in some order",
      actual: vAfter,
      mistakes: { reversed: vAfter.every((speed, i) => Math.abs(speed) === Math.abs(v[i])) },
    },
  );
  const [positions, velocities] = byEngine(x, v, time, 0.5);
  expectClose({
    input: `the positions after ${input}`,
    expected: positions,
    actual: xAfter,
    mistakes: { ghosts: plus(x, time, v), "no-length": byEngine(x, v, time, 1e-10)[0] },
  });
  expectClose({ input: `the velocities after ${input}`, expected: velocities, actual: vAfter });
}

export default {
  number: 3,
  title: "Hard rods",
  forbidden: ["HardSpheres"],
  hints: [
    "Only neighbours can collide. Find the pair that does so first, move everything there, and repeat until the time is used up.",
    "Neighbours meet when the gap x[i + 1] − x[i] − 1 has closed, and then they swap velocities.",
    "Or use no events at all: subtract i from x[i], let these points fly through each other, sort them with their velocities, and add i again.",
  ],
  mistakes: {
    reversed:
      "Each rod bounced back as if from a wall, which does not conserve momentum. Equal rods swap their velocities.",
    ghosts: "The rods have flown through each other. Entry i must stay the i-th rod from the left.",
    "no-length": "That is right for points. Rods of length 1 touch when their centres are 1 apart.",
  },
  checks: [
    {
      name: "is right for two rods",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 6; n++) tryOn(answer, random, 2);
      },
    },
    {
      name: "is right for many",
      points: 6,
      run(answer, random): void {
        for (let n = 0; n < 4; n++) tryOn(answer, random, random.integer(5, 20));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
