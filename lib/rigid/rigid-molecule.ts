import { SimulationError } from "../core/errors.js";
import { rotationAxes, type Particles } from "../core/state.js";
import { angularVelocity, LARGEST_TURN, rotateFreely } from "./free-rotation.js";
import { principalAxes } from "./inertia.js";
import { toBody, toLab, type Quaternion } from "./quaternion.js";
import { cross, dot, vectorAt, type Vector } from "./vectors.js";

/**
 * Consecutive atoms that move as one body. It holds only its shape and its orientation: its momentum
 * and angular momentum are read off the atoms, so a kick to those is a force and a torque on it.
 */
export class RigidMolecule {
  readonly degreesOfFreedom: number;
  /** Each atom from the centre of mass, along the principal axes. */
  readonly shape: readonly Vector[];
  private readonly masses: number[];
  private readonly mass: number;
  private readonly moments: Vector;
  private orientation: Quaternion;
  /** Each atom from the centre of mass, in the lab. */
  private arms: Vector[];

  constructor(
    private readonly particles: Particles,
    readonly atoms: readonly number[],
  ) {
    const { dimension, masses, positions } = particles;
    this.masses = atoms.map((i) => masses[i]);
    this.mass = this.masses.reduce((sum, mass) => sum + mass);
    const centre = this.mean(positions);
    this.arms = atoms.map((i) => vectorAt(positions, dimension, i).map((x, k) => x - centre[k]));
    const axes = principalAxes({ positions: this.arms.flat(), mass: this.masses });
    this.moments = axes.moments;
    this.orientation = axes.orientation;
    this.shape = this.arms.map((arm) => toBody(this.orientation, arm));
    const turning = this.moments.filter((moment) => moment > 0).length;
    this.degreesOfFreedom = dimension + Math.min(turning, rotationAxes(dimension));
  }

  /** The centre flies straight on, and the body turns about it with no torque. */
  drift(dt: number): void {
    const { dimension, positions, velocities } = this.particles;
    const velocity = this.mean(velocities);
    const momentum = this.angularMomentum(velocities);
    this.orientation = rotateFreely(this.orientation, momentum, this.moments, dt);
    this.arms = this.shape.map((site) => toLab(this.orientation, site));
    const centre = this.mean(positions);
    this.atoms.forEach((i, a) => {
      for (let k = 0; k < dimension; k++) {
        positions[dimension * i + k] = centre[k] + dt * velocity[k] + this.arms[a][k];
      }
    });
    const spin = this.setMotion(velocities, velocity, momentum);
    if (!(dt * Math.sqrt(dot(spin, spin)) < LARGEST_TURN)) {
      throw new SimulationError(
        `The molecule that begins with atom ${this.atoms[0]} turns by over a radian in one step. ` +
          "Use a smaller dt. If it is meant to be straight, put its atoms exactly on a line.",
      );
    }
  }

  /** Keeps only the rigid motion that has the same momentum and angular momentum. */
  project(vectors: Float64Array): void {
    this.setMotion(vectors, this.mean(vectors), this.angularMomentum(vectors));
  }

  /** v = V + ω × s for each atom. Returns ω. */
  private setMotion(vectors: Float64Array, velocity: Vector, momentum: Vector): Vector {
    const { dimension } = this.particles;
    const spin = angularVelocity(this.orientation, momentum, this.moments);
    this.atoms.forEach((i, a) => {
      const turning = cross(spin, this.arms[a]);
      for (let k = 0; k < dimension; k++) vectors[dimension * i + k] = velocity[k] + turning[k];
    });
    return spin;
  }

  /** L = Σm s × v. */
  private angularMomentum(vectors: Float64Array): Vector {
    const sum = [0, 0, 0];
    this.atoms.forEach((i, a) => {
      const part = cross(this.arms[a], vectorAt(vectors, this.particles.dimension, i));
      for (let k = 0; k < 3; k++) sum[k] += this.masses[a] * part[k];
    });
    return sum;
  }

  /** Σm x/Σm. */
  private mean(vectors: Float64Array): Vector {
    const { dimension } = this.particles;
    const sum = [0, 0, 0];
    this.atoms.forEach((i, a) => {
      for (let k = 0; k < dimension; k++) sum[k] += this.masses[a] * vectors[dimension * i + k];
    });
    return [sum[0] / this.mass, sum[1] / this.mass, sum[2] / this.mass];
  }
}
