import { centreOfMassVelocity, kineticEnergy } from "../core/kinetics.js";
import type { Particles } from "../core/state.js";

/**
 * The system as its centres of mass. Constraints do not let a molecule be squeezed, so pressure and
 * barostats deal with these. A free atom is a molecule of its own.
 */
export class Molecules {
  readonly count: number;
  private readonly means: Float64Array;

  constructor(
    private readonly particles: Particles,
    private readonly groups: readonly (readonly number[])[],
    private readonly momentumConserved: boolean,
  ) {
    this.count = groups.reduce((count, atoms) => count - atoms.length + 1, particles.count);
    this.means = new Float64Array(groups.length > 0 ? particles.positions.length : 0);
  }

  /** The atoms of each molecule. */
  list(): (readonly number[])[] {
    const tied = new Set(this.groups.flat());
    const free = [...this.particles.masses.keys()].filter((i) => !tied.has(i));
    return [...this.groups, ...free.map((i) => [i])];
  }

  /** K_c = ½ΣMV², without a drift that is conserved. */
  kineticEnergy(): number {
    const { particles } = this;
    const velocities = this.centres(particles.velocities);
    return kineticEnergy({ ...particles, velocities }, this.frame());
  }

  /** Σf·(r − R): the part of the atoms' virial that only strains the constraints. */
  innerVirial(forces: Float64Array): number {
    const { positions } = this.particles;
    const centres = this.centres(positions);
    if (centres === positions) return 0;
    return forces.reduce((sum, force, n) => sum + force * (positions[n] - centres[n]), 0);
  }

  /** Multiplies the sides of the box and all centres by `factor`. No molecule changes its shape. */
  stretch(factor: number): void {
    const { box, positions } = this.particles;
    const centres = this.centres(positions);
    for (let n = 0; n < positions.length; n++) positions[n] += (factor - 1) * centres[n];
    box.forEach((side, k) => ((box as number[])[k] = side * factor));
  }

  /** Multiplies the velocities of the centres by `factor`, and so K_c by its square. */
  scaleVelocities(factor: number): void {
    const { dimension, velocities } = this.particles;
    const centres = this.centres(velocities);
    this.frame().forEach((drift, k) => {
      for (let n = k; n < velocities.length; n += dimension) {
        velocities[n] += (factor - 1) * (centres[n] - drift);
      }
    });
  }

  private frame(): number[] {
    const { particles } = this;
    return this.momentumConserved ? centreOfMassVelocity(particles) : particles.box.map(() => 0);
  }

  /** For each atom, the mean of `vectors` over its molecule, weighted by mass. */
  private centres(vectors: Float64Array): Float64Array {
    if (this.groups.length === 0) return vectors;
    const { dimension, masses } = this.particles;
    this.means.set(vectors);
    for (const atoms of this.groups) {
      for (let k = 0; k < dimension; k++) {
        let sum = 0;
        let mass = 0;
        for (const i of atoms) {
          sum += masses[i] * vectors[dimension * i + k];
          mass += masses[i];
        }
        for (const i of atoms) this.means[dimension * i + k] = sum / mass;
      }
    }
    return this.means;
  }
}
