// Inputs for the checks. There is nothing here for you to edit.
import { copyParticles, createParticles, type Particles, type Random } from "statphys/core";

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
    temperature: count > 1 ? random.uniform(1.5, 4) : 0, // one alone can only drift
    seed: random.integer(0, 1e9),
  });
  const drift = particles.box.map(() => (drifting ? random.uniform(0.5, 2) : 0));
  return withDrift(particles, drift);
}

/** A copy, with this velocity added to each particle's. */
export function withDrift(particles: Particles, drift: readonly number[]): Particles {
  const velocities = particles.velocities.map((v, n) => v + drift[n % particles.dimension]);
  return { ...copyParticles(particles), velocities };
}

/** Factors on all lengths, masses and speeds. */
export interface Units {
  length?: number;
  mass?: number;
  speed?: number;
}

/**
 * Far enough from 1 to expose a built-in size or a tolerance such as 10⁻⁶. Energies stay above 10⁻¹⁰, so
 * an answer may still take 10⁻¹² for zero.
 */
export const OTHER_UNITS: readonly Required<Units>[] = [
  { length: 1e-4, mass: 1e-4, speed: 1e-3 },
  { length: 1e4, mass: 1e4, speed: 1e3 },
];

/** A copy in other units. With `{ speed: 0 }` it is at rest. */
export function inUnits(
  particles: Particles,
  { length = 1, mass = 1, speed = 1 }: Units,
): Particles {
  return {
    ...copyParticles(particles),
    box: particles.box.map((side) => length * side),
    positions: particles.positions.map((x) => length * x),
    radii: particles.radii.map((radius) => length * radius),
    masses: particles.masses.map((m) => mass * m),
    velocities: particles.velocities.map((v) => speed * v),
  };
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
