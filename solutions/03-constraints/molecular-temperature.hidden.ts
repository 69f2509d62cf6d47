import { centreOfMassVelocity, type Random } from "statphys/core";
import type { HiddenChecks } from "statphys/grading";
import {
  molecules,
  tryInner,
  tryOverall,
  type Molecules,
} from "../../exercises/03-constraints/molecular-temperature.check.js";
import {
  inUnits,
  OTHER_UNITS,
  randomParticles,
  withDrift,
} from "../../exercises/random-particles.js";
import type * as Answer from "./molecular-temperature.js";

function unbonded(random: Random, size: number): Molecules {
  const particles = randomParticles(random, {
    dimension: 3,
    count: 100 * size,
    unequalMasses: true,
  });
  return { particles, size, bonds: 0 };
}

/** Rigid molecules of four atoms, which have more bonds than atoms. All turn about the z axis as one. */
function braced(random: Random, dimension: number): Molecules {
  const atoms = randomParticles(random, { dimension, count: 12, unequalMasses: true });
  const x = atoms.positions;
  atoms.velocities.forEach((_, n, all) => (all[n] = [-x[n + 1], x[n - 1], 0][n % dimension]));
  const particles = withDrift(
    atoms,
    centreOfMassVelocity(atoms).map((v) => -v),
  );
  return { particles, size: 4, bonds: dimension === 2 ? 5 : 6 };
}

function others(random: Random): Molecules[] {
  const water = molecules(random, [3, 3, 3]);
  return [
    molecules(random, [3, 7, 6]),
    molecules(random, [2, 5, 2]),
    molecules(random, [3, 2, 1], 1),
    molecules(random, [2, 3, 2], 1),
    unbonded(random, 2),
    braced(random, 2),
    braced(random, 3),
    ...[...OTHER_UNITS, { speed: 0 }].map((units) => ({
      ...water,
      particles: inUnits(water.particles, units),
    })),
  ];
}

export default {
  "the overall temperature"(answer, random): void {
    for (const system of [...others(random), unbonded(random, 1)]) tryOverall(answer, system);
  },
  "the inner temperature"(answer, random): void {
    for (const system of others(random)) tryInner(answer, system);
  },
} satisfies HiddenChecks<typeof Answer>;
