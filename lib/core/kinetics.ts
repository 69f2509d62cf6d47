import { InputError } from "./errors.js";
import { expectParticles, rotationAxes, type Particles } from "./state.js";
import { Validator } from "./validate.js";

/** What, beyond the particles themselves, decides how many ways they can move. */
export interface Restrictions {
  /** Whether nothing outside pushes on the system. By default, true unless it has walls. */
  momentumConserved?: boolean;
  /** The number of further equations that the velocities obey: one for each rigid bond. Default 0. */
  constraints?: number;
}

export function keepsMomentum({ walls }: Particles, restrictions: Restrictions = {}): boolean {
  return restrictions.momentumConserved ?? !walls.includes(true);
}

/** The velocity of the centre of mass, V = Σmv / Σm. */
export function centreOfMassVelocity(particles: Particles): number[] {
  const { dimension, count, masses, velocities } = expectParticles(
    "centreOfMassVelocity",
    particles,
  );
  const velocity: number[] = [];
  for (let k = 0; k < dimension; k++) {
    let momentum = 0;
    let mass = 0;
    for (let i = 0; i < count; i++) {
      momentum += masses[i] * velocities[dimension * i + k];
      mass += masses[i];
    }
    velocity.push(momentum / mass);
  }
  return velocity;
}

/** K = ½ Σ m|v − V|², as seen from a frame that moves at V: by default, the box's own. */
export function kineticEnergy(particles: Particles, frame?: readonly number[]): number {
  const { dimension, count, masses, velocities } = expectParticles("kineticEnergy", particles);
  let sum = 0;
  for (let k = 0; k < dimension; k++) {
    const drift = frame?.[k] ?? 0;
    for (let i = 0; i < count; i++) {
      const v = velocities[dimension * i + k] - drift;
      sum += masses[i] * v * v;
    }
  }
  return sum / 2;
}

/** Multiplies by `factor` all velocities as seen from a frame that moves at V: v ← V + α(v − V). */
export function scaleVelocities(
  particles: Particles,
  factor: number,
  frame: readonly number[],
): void {
  const { dimension, velocities } = particles;
  for (let k = 0; k < dimension; k++) {
    const drift = frame[k];
    for (let n = k; n < velocities.length; n += dimension) {
      velocities[n] = drift + factor * (velocities[n] - drift);
    }
  }
}

/**
 * The number f of velocity components that heat can reach: Nd, less one for each constraint, and
 * less d for a conserved momentum.
 */
export function degreesOfFreedom(particles: Particles, restrictions: Restrictions = {}): number {
  const check = new Validator("degreesOfFreedom");
  expectParticles(check, particles);
  check.options(restrictions, ["momentumConserved", "constraints"]);
  const conserved = check.boolean("momentumConserved", keepsMomentum(particles, restrictions));
  const constraints = check.integer("constraints", restrictions.constraints ?? 0, 0);
  const free = particles.dimension * (particles.count - (conserved ? 1 : 0));
  check.expect(constraints <= free, "constraints", constraints, `at most ${free}, all there is`);
  return free - constraints;
}

/** The kinetic energy in those f components. A drift that can never change is not heat. */
export function thermalEnergy(particles: Particles, restrictions: Restrictions = {}): number {
  const conserved = keepsMomentum(particles, restrictions);
  return kineticEnergy(particles, conserved ? centreOfMassVelocity(particles) : undefined);
}

/** The instantaneous temperature 𝒯 = 2K/f from equipartition, with Boltzmann's constant k = 1. */
export function temperature(particles: Particles, restrictions: Restrictions = {}): number {
  const f = degreesOfFreedom(expectParticles("temperature", particles), restrictions);
  if (f === 0) {
    throw new InputError(
      "temperature: one particle that keeps its momentum has no degree of freedom left, and so " +
        "no temperature. Use two or more particles.",
    );
  }
  return (2 * thermalEnergy(particles, restrictions)) / f;
}

/** ½ΣIω², for bodies with the moment of inertia I = `inertia` × mR². */
export function rotationalEnergy(
  { dimension, masses, radii, spins }: Particles,
  inertia: number,
): number {
  const axes = rotationAxes(dimension);
  const twice = spins?.reduce((sum, spin, n) => {
    const i = Math.floor(n / axes);
    return sum + inertia * masses[i] * (radii[i] * spin) ** 2;
  }, 0);
  return (twice ?? 0) / 2;
}

/** The temperature of the spins: twice their energy over their degrees of freedom. 0 for rods. */
export function rotationalTemperature(particles: Particles, inertia: number): number {
  const f = particles.count * rotationAxes(particles.dimension);
  return f === 0 ? 0 : (2 * rotationalEnergy(particles, inertia)) / f;
}
