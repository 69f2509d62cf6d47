import type { HiddenChecks } from "statphys/grading";
import { tryStep } from "../../exercises/01-molecular-dynamics/verlet.check.js";
import { inUnits, OTHER_UNITS, randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./verlet.js";

export default {
  "falls under a constant force"(answer, random): void {
    for (const dt of [1e-4, 30])
      tryStep(answer, randomParticles(random, { dimension: 2 }), 0, random, dt);
    tryStep(answer, randomParticles(random, { dimension: 3, count: 1 }), 0, random);
  },
  "follows a force that varies"(answer, random): void {
    // The same particles meet a new force at each step, so none may be kept from the step before.
    const particles = randomParticles(random, { dimension: 2, drifting: true });
    for (const k of [0.02, 0.01, 0.03]) tryStep(answer, particles, k, random);
    for (const dt of [1e-3, 2])
      tryStep(answer, randomParticles(random, { dimension: 3 }), 0.02, random, dt);
  },
  "allows for unequal masses"(answer, random): void {
    const many = randomParticles(random, { dimension: 3, count: 200, unequalMasses: true });
    many.positions.forEach((x, n, all) => (all[n] = 3 * x - 15)); // also outside the box
    tryStep(answer, many, 0.005, random);
    for (const units of OTHER_UNITS) {
      const few = randomParticles(random, { dimension: 2, unequalMasses: true });
      tryStep(answer, inUnits(few, units), 0.02, random);
    }
  },
} satisfies HiddenChecks<typeof Answer>;
