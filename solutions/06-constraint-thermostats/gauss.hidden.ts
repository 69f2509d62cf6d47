import { createParticles } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryFriction } from "../../exercises/06-constraint-thermostats/gauss.check.js";
import { inUnits, OTHER_UNITS, randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./gauss.js";

export default {
  "equal masses"(answer, random): void {
    for (const strength of [0, 1e-8, 1e8])
      tryFriction(answer, randomParticles(random, { dimension: 2 }), random, strength);
    const oneAtRest = {
      box: [9, 9],
      positions: [1, 1, 2, 2, 3, 3],
      velocities: [0, 0, 2, 0, -2, 0],
      mass: 3,
    };
    tryFriction(answer, createParticles(oneAtRest), random);
  },
  "unequal masses"(answer, random): void {
    for (const count of [2, 300]) {
      const gas = randomParticles(random, { dimension: 3, count, unequalMasses: true });
      for (const units of [{}, ...OTHER_UNITS]) tryFriction(answer, inUnits(gas, units), random);
    }
  },
} satisfies HiddenChecks<typeof Answer>;
