import { createParticles, type Random } from "statphys/core";
import { HardSpheres, InelasticCollapse } from "statphys/events";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./zeno-time.js";

/** When the engine finds the ball collapsing. */
function byEngine(height: number, velocity: number, gravity: number, restitution: number): number {
  const ball = createParticles({
    box: [1e3],
    walls: true,
    positions: [0.5 + height],
    velocities: [velocity],
  });
  try {
    return new HardSpheres(ball, { gravity, restitution }).run({ time: 1e6, every: 1e6 }).time[0];
  } catch (error) {
    if (error instanceof InelasticCollapse) return error.time;
    throw error;
  }
}

export function tryOn(answer: typeof Answer, random: Random, velocity: number, e: number): void {
  const [height, g] = [random.uniform(0.5, 3), random.uniform(1.5, 10)];
  const [expected, firstFall] = [
    byEngine(height, velocity, g, e),
    byEngine(height, velocity, g, 0),
  ];
  expectClose({
    input: call("zenoTime", height, velocity, g, e),
    expected,
    actual: answer.zenoTime(height, velocity, g, e),
    tolerance: 1e-6 * expected,
    mistakes: {
      "no-first-fall": expected - firstFall,
      "one-way": (expected + firstFall) / 2,
      "energy-ratio": byEngine(height, velocity, g, Math.sqrt(e)),
      "thrown-wrong-way": byEngine(height, -velocity, g, e),
    },
  });
}

export default {
  number: 1,
  title: "The Zeno time",
  forbidden: ["zenoTime", "HardSpheres"],
  hints: [
    "Find the time and the speed of the first impact. Energy gives the speed.",
    "A ball that leaves the floor at the speed u is back after 2u/g.",
    "After the first impact at the speed w, the flights add up to (2w/g)(e + e² + …) = (2w/g) e/(1 − e).",
  ],
  mistakes: {
    "no-first-fall": "That counts from the first impact. The fall before it takes time too.",
    "one-way": "Each flight after the first impact goes up and comes down, which takes 2u/g.",
    "energy-ratio":
      "e is already the ratio of the speeds. Only the ratio of the heights needs a root.",
    "thrown-wrong-way": "A positive velocity is upwards, and makes the first flight longer.",
  },
  checks: [
    {
      name: "is right for a dropped ball",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryOn(answer, random, 0, random.uniform(0.4, 0.9));
      },
    },
    {
      name: "is right for a thrown ball",
      points: 5,
      run(answer, random): void {
        for (let n = 0; n < 6; n++)
          tryOn(answer, random, (-1) ** n * random.uniform(1, 4), random.uniform(0.4, 0.9));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
