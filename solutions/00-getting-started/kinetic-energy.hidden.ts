import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/00-getting-started/kinetic-energy.check.js";
import { randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./kinetic-energy.js";

export default {
  "is right for any masses and dimension"(answer, random): void {
    tryOn(answer, randomParticles(random, { dimension: 2, count: 500, unequalMasses: true }));
  },
} satisfies HiddenChecks<typeof Answer>;
