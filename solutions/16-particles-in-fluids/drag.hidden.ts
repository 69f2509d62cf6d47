import type { Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryDrag, tryVelocity } from "../../exercises/16-particles-in-fluids/drag.check.js";
import type * as Answer from "./drag.js";

/** A virus in water, a raindrop in air, a ball in honey, and a lump of rock in the Earth's mantle. */
const SPHERES = [
  { diameter: 1e-7, density: 1000, viscosity: 1e-3 },
  { diameter: 2e-3, density: 1.2, viscosity: 1.8e-5 },
  { diameter: 0.05, density: 1400, viscosity: 10 },
  { diameter: 1e5, density: 4000, viscosity: 1e21 },
];

function trySpheres(answer: typeof Answer, random: Random, reynoldsNumbers: number[]): void {
  for (const reynolds of reynoldsNumbers)
    for (const { diameter, ...fluid } of SPHERES)
      tryDrag(answer, reynolds, random, fluid, diameter);
}

export default {
  "slow and moderate"(answer, random): void {
    const decades = Array.from({ length: 10 }, (_, n) => 10 ** (n - 8 + random.uniform()));
    trySpheres(answer, random, [...decades, 300, 900, 980]);
    const water = { density: 1000, viscosity: 1e-3 };
    for (const velocity of [
      [-0.1, 0, 0],
      [0, 0.1, 0],
      [0, 0, -0.1],
      [0.1, -0.1, 0],
      [0, 0, 1e-10],
    ])
      tryVelocity(answer, velocity, 1e-3, water);
  },
  fast: (answer, random) => trySpheres(answer, random, [1000.01, 1500, 4e5, 1e9]),
  "and at rest": (answer, random) => trySpheres(answer, random, [0, 1e-8]),
} satisfies HiddenChecks<typeof Answer>;
