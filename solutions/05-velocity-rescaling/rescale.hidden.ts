import { temperature } from "statphys/core";
import { expectClose, type HiddenChecks } from "statphys/grading";
import { tryRescale } from "../../exercises/05-velocity-rescaling/rescale.check.js";
import { randomParticles } from "../../exercises/random-particles.js";
import type * as Answer from "./rescale.js";

export default {
  "rescale leaves a drift alone"(answer, random): void {
    const kind = { dimension: 3, count: 400, unequalMasses: true, drifting: true };
    tryRescale(answer, randomParticles(random, kind), random);
  },
  "berendsenStep relaxes at the rate 1/tau"(answer, random): void {
    const gas = randomParticles(random, { dimension: 2, count: 30 });
    const [start, target, tau] = [temperature(gas), random.uniform(5, 8), random.uniform(0.1, 0.5)];
    for (let step = 0; step < 1000; step++) answer.berendsenStep(gas, target, tau / 1000, tau);
    expectClose({
      input: "the share of the temperature gap that an ideal gas has left after the time tau",
      expected: Math.exp(-1),
      actual: (temperature(gas) - target) / (start - target),
      tolerance: 0.005,
    });
  },
} satisfies HiddenChecks<typeof Answer>;
