import type { HiddenChecks } from "statphys/grading";
import { randomParticles } from "../../exercises/random-particles.js";
import { tryStep } from "../../exercises/01-molecular-dynamics/verlet.check.js";
import type * as Answer from "./verlet.js";

export default {
  "allows for unequal masses"(answer, random): void {
    const many = randomParticles(random, { dimension: 3, count: 200, unequalMasses: true });
    many.positions.forEach((x, n, all) => (all[n] = 3 * x - 15)); // also outside the box
    tryStep(answer, many, 0.005, random);
  },
} satisfies HiddenChecks<typeof Answer>;
