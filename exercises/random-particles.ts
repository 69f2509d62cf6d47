// Inputs for the checks. There is nothing here for you to edit.
import { createParticles, type Particles, type Random } from "statphys/core";

export interface Kind {
  dimension: number;
  /** A few by default, so that a failing example is easy to redo by hand. */
  count?: number;
  unequalMasses?: boolean;
  /** Whether the centre of mass moves. */
  drifting?: boolean;
}

/** Particles at a temperature well away from 1, where a missing square or root would not show. */
export function randomParticles(random: Random, kind: Kind): Particles {
  const { dimension, count = random.integer(2, 5), unequalMasses, drifting } = kind;
  const particles = createParticles({
    box: new Array<number>(dimension).fill(10),
    positions: Array.from({ length: count * dimension }, () => random.uniform(0, 10)),
    mass: Array.from({ length: count }, () => (unequalMasses ? random.uniform(1.5, 6) : 1)),
    temperature: random.uniform(1.5, 4),
    seed: random.integer(0, 1e9),
  });
  const drift = particles.box.map(() => (drifting ? random.uniform(0.5, 2) : 0));
  particles.velocities.forEach((v, n, all) => (all[n] = v + drift[n % dimension]));
  return particles;
}

/** The parts of a state that a feedback message needs to show. */
export function shown({ dimension, masses, velocities }: Particles): object {
  return { dimension, masses, velocities };
}

/** Warm particles of unequal mass, anywhere in the box or up to `images` boxes beyond it. */
export function scatter(random: Random, box: number[], count: number, images: number): Particles {
  return createParticles({
    box,
    positions: Array.from(
      { length: count * box.length },
      (_, n) => box[n % box.length] * random.uniform(-images, images + 1),
    ),
    mass: Array.from({ length: count }, () => random.uniform(1.5, 6)),
    temperature: random.uniform(1.5, 4),
    seed: random.integer(0, 1e9),
  });
}
