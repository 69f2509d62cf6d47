import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/05-velocity-rescaling/temperature.check.js";
import { randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./temperature.js";

export default {
  "reads the temperature of a system at rest"(answer, random): void {
    for (const count of [2, 1000]) {
      tryOn(answer, randomParticles(random, { dimension: 3, count, unequalMasses: true }), true);
    }
  },
  "tells a drift from heat"(answer, random): void {
    const kind = { dimension: 2, count: 300, unequalMasses: true, drifting: true };
    for (const conserved of [true, false]) tryOn(answer, randomParticles(random, kind), conserved);
  },
} satisfies HiddenChecks<typeof Answer>;
