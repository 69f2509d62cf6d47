import { volume } from "../core/box.js";
import { SimulationError } from "../core/errors.js";
import { degreesOfFreedom, thermalEnergy, type Restrictions } from "../core/kinetics.js";
import type { Particles } from "../core/state.js";
import type { WarningListener } from "../core/warnings.js";
import type { Backend } from "../core/webassembly.js";
import { rotationalDegrees } from "./angular-momentum.js";
import { Clusters } from "./clusters.js";
import type { ConstrainedMotion } from "./constraints/constraints.js";
import { ForceField } from "./force-field.js";
import { Molecules } from "./molecules.js";
import type { MolecularDynamicsOptions } from "./options.js";
import { Springs } from "./interactions/springs.js";

/** A box that has grown this much will not come back. */
const LARGEST_GROWTH = 1e12;

/** The particles with their forces and constraints: the moves from which a time step is made. */
export class Mechanics {
  readonly field: ForceField;
  readonly molecules: Molecules;
  readonly restrictions: Restrictions;
  readonly degreesOfFreedom: number;
  private readonly constraints: ConstrainedMotion | undefined;
  private readonly firstVolume: number;
  private allowed: Float64Array | undefined;

  constructor(
    readonly particles: Particles,
    { potential, springs, constraints, thermostat, zeroAngularMomentum }: MolecularDynamicsOptions,
    tuning: { skin: number; backend: Backend },
    warn: WarningListener,
  ) {
    const motion = (this.constraints = constraints?.apply(particles, warn));
    motion?.settle();
    this.constrainVelocities();
    const momentumConserved = thermostat?.conservesMomentum ?? true;
    const bonds = motion?.count ?? 0;
    const free = degreesOfFreedom(particles, { momentumConserved, constraints: bonds });
    const held = zeroAngularMomentum ? rotationalDegrees(particles, free) : 0;
    this.restrictions = { momentumConserved, constraints: bonds + held };
    this.degreesOfFreedom = free - held;
    this.molecules = new Molecules(particles, motion?.molecules ?? [], momentumConserved);
    const allSprings = new Springs(particles, springs, warn);
    this.field = new ForceField(particles, potential, allSprings, tuning, motion?.fixes);
    this.firstVolume = volume(particles.box);
  }

  /** Brings the constraints and the forces into line with what was changed by hand. */
  settle(): void {
    this.field.adoptEdits();
    this.constraints?.settle();
    this.constrainVelocities();
    this.field.compute();
  }

  /** The groups of atoms that bonds hold together; `withPairs`, also those that feel each other. */
  clusters(withPairs = true): Clusters {
    const { box, dimension: d, positions } = this.particles;
    const clusters = new Clusters(this.particles);
    for (const [i, ...others] of this.constraints?.molecules ?? []) {
      for (const j of others) {
        clusters.link(
          i,
          j,
          box.map((_, k) => positions[d * i + k] - positions[d * j + k]),
        );
      }
    }
    this.field.link(clusters, withPairs);
    return clusters;
  }

  /** v ← v + (f/m) Δt */
  kick(dt: number): void {
    this.addAccelerations(this.particles.velocities, dt);
  }

  /** f/m, less what the constraints take up. */
  accelerations(): Float64Array {
    this.allowed ??= new Float64Array(this.field.forces.length);
    this.addAccelerations(this.allowed.fill(0), 1);
    this.constraints?.project(this.allowed);
    return this.allowed;
  }

  private addAccelerations(sum: Float64Array, factor: number): void {
    const { dimension, count, masses } = this.particles;
    const { forces } = this.field;
    for (let i = 0, n = 0; i < count; i++, n += dimension) {
      const step = factor / masses[i];
      sum[n] += step * forces[n];
      sum[n + 1] += step * forces[n + 1];
      if (dimension === 3) sum[n + 2] += step * forces[n + 2];
    }
  }

  /** x ← x + v Δt, or what the constraints make of that. */
  drift(dt: number): void {
    if (this.constraints) return this.constraints.drift(dt);
    const { positions, velocities } = this.particles;
    for (let n = 0; n < positions.length; n++) positions[n] += dt * velocities[n];
  }

  constrainVelocities(): void {
    this.constraints?.project(this.particles.velocities);
  }

  /** Multiplies the lengths of the box by `factor`, and carries the molecules along. */
  stretch(factor: number): void {
    const { box } = this.particles;
    const { cutoff } = this.field.potential;
    const isSudden = !(Math.abs(factor - 1) < 0.05);
    if (volume(box) > (isSudden ? 100 : LARGEST_GROWTH) * this.firstVolume) {
      throw new SimulationError(
        "The box grows without end: the system has boiled or torn. Use a higher pressure.",
      );
    }
    if (isSudden) {
      throw new SimulationError(
        "The barostat would change the box by over a tenth in one step. Use a longer tau, or " +
          `start closer to the pressure that you want than ${this.pressure().toPrecision(3)}.`,
      );
    }
    if (factor * Math.min(...box) < 2 * cutoff) {
      throw new SimulationError(
        `The box has shrunk to twice the cutoff ${cutoff}, so a particle would feel two images ` +
          "of another. Use more particles, a shorter cutoff or a lower pressure.",
      );
    }
    this.molecules.stretch(factor);
  }

  /**
   * Constraint forces keep each molecule from swelling. So their virial cancels what else would
   * make it swell: the inner virial of the other forces, and twice the inner kinetic energy. For a
   * rigid molecule that holds at every instant, and for one that bends, on average.
   */
  virial(): number {
    const { particles, restrictions, molecules, field } = this;
    if (!this.constraints) return field.virial;
    const innerMotion = thermalEnergy(particles, restrictions) - molecules.kineticEnergy();
    return field.virial - molecules.innerVirial(field.forces) - 2 * innerMotion;
  }

  /** P = (2K + W)/(Vd). The inner motion of the molecules cancels between K and W. */
  pressure(): number {
    const { particles, molecules, field } = this;
    const sum = 2 * molecules.kineticEnergy() + field.virial - molecules.innerVirial(field.forces);
    return sum / (particles.dimension * volume(particles.box)) + field.tail().pressure;
  }
}
