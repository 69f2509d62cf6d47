import { temperature, type Particles, type Random } from "statphys/core";
import { expectClose, type HiddenChecks } from "statphys/grading";
import { tryBerendsen, tryRescale } from "../../exercises/05-velocity-rescaling/rescale.check.js";
import {
  inUnits,
  OTHER_UNITS,
  randomParticles,
  withDrift,
} from "../../exercises/random-particles.js";
import type * as Answer from "./rescale.js";

/** Targets, over the present temperature. */
const FACTORS = [0, 1e-4, 1 - 1e-4, 1, 1 + 1e-7, 100];

const some = (random: Random, count = 4): Particles =>
  randomParticles(random, { dimension: 3, count, unequalMasses: true });

function drifting(random: Random): Particles[] {
  const drifts = [
    [-1, -2, -3],
    [0, 0, 1],
    [1e-6, 0, 0],
    [20, -20, 0],
  ];
  return [
    withDrift(some(random, 400), [1, 1, 1]),
    ...drifts.map((drift) => withDrift(some(random), drift)),
    ...OTHER_UNITS.map((units) => inUnits(withDrift(some(random), [1, -1, 2]), units)),
  ];
}

export default {
  "rescale reaches the target"(answer, random): void {
    for (const units of [{}, ...OTHER_UNITS]) {
      const gas = inUnits(some(random), units);
      for (const factor of [...FACTORS, 1e6])
        tryRescale(answer, gas, random, factor * temperature(gas));
    }
  },
  "rescale leaves a drift alone"(answer, random): void {
    for (const gas of drifting(random)) tryRescale(answer, gas, random);
    tryRescale(answer, withDrift(some(random), [1, -1, 2]), random, 0);
  },
  "berendsenStep leaves a drift alone"(answer, random): void {
    for (const gas of drifting(random)) tryBerendsen(answer, gas, random);
  },
  "berendsenStep relaxes at the rate 1/tau"(answer, random): void {
    for (const units of OTHER_UNITS) {
      const [few, time] = [inUnits(some(random), units), units.length];
      for (const factor of FACTORS)
        tryBerendsen(answer, few, random, factor * temperature(few), time, 1e-5 * time);
    }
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
