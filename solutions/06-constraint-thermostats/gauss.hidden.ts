import type { HiddenChecks } from "statphys/grading";
import { randomParticles } from "../../exercises/random-particles.js";
import { tryFriction } from "../../exercises/06-constraint-thermostats/gauss.check.js";
import type * as Answer from "./gauss.js";

export default {
  "unequal masses"(answer, random): void {
    tryFriction(
      answer,
      randomParticles(random, { dimension: 3, count: 300, unequalMasses: true }),
      random,
    );
  },
} satisfies HiddenChecks<typeof Answer>;
