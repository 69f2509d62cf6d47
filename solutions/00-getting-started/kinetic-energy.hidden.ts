import type { Particles } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import { tryOn } from "../../exercises/00-getting-started/kinetic-energy.check.js";
import { inUnits, OTHER_UNITS, randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./kinetic-energy.js";

export default {
  "is right for any masses and dimension"(answer, random): void {
    for (const dimension of [1, 2, 3]) {
      const some = (count: number): Particles =>
        randomParticles(random, { dimension, count, unequalMasses: true, drifting: true });
      for (const count of [1, 2000]) tryOn(answer, some(count));
      for (const units of [...OTHER_UNITS, { speed: 0 }, { speed: -1 }])
        tryOn(answer, inUnits(some(4), units));
    }
  },
} satisfies HiddenChecks<typeof Answer>;
