import { SimulationError } from "../../core/errors.js";
import { describe } from "../../core/validate.js";
import { RADIUS, STRIDE, VELOCITY, type Bodies } from "../bodies.js";
import type { CollisionRule } from "./collision-rule.js";
import { NOISE } from "../scheduling/predictor.js";
import { faceOf } from "../scheduling/scheduler.js";

/** What one collision came to. */
export interface Impact {
  /** −u·n before the collision. */
  approach: number;
  /** The impulse's part along the normal. */
  impulse: number;
  /** What the translation lost of its kinetic energy, be it to heat or to spin. */
  loss: number;
  /** Whether energy was lost, along the normal or across it. */
  isInelastic: boolean;
}

/** Carries out collisions: from the bodies to a `Contact`, and from the impulse back to them. */
export class Collider {
  /** What `collideSmoothly` works in and returns, used again and again. */
  private readonly separation: Float64Array = new Float64Array(3);
  private readonly impact: Impact = { approach: 0.5, impulse: 0.5, loss: 0.5, isInelastic: false };

  /** `inertia` is I/mR². */
  constructor(
    private readonly bodies: Bodies,
    private readonly inertia: number,
  ) {}

  /** `j` is a particle or a wall. Returns nothing if the two only graze, and do not approach. */
  collide(i: number, j: number, rule: CollisionRule): Impact | undefined {
    const { bodies } = this;
    const isWall = j < 0;
    bodies.update(i);
    if (!isWall) bodies.update(j);
    const normal = isWall ? this.wallNormal(i, faceOf(j)) : this.pairNormal(i, j);
    // From the centres alone, as the predictor judged it: the spins would add only rounding.
    const approach = -normal.reduce((sum, n, k) => sum + n * this.relativeVelocity(i, j, k), 0);
    if (!(approach > 0)) return undefined;
    const velocity = this.contactVelocity(i, j, normal);

    const mass = 1 / (1 / bodies.masses[i] + (isWall ? 0 : 1 / bodies.masses[j]));
    const tangentialMass = mass / (1 + 1 / this.inertia);
    const impulse = rule({
      normal: normal.slice(),
      velocity: velocity.slice(),
      mass,
      tangentialMass,
      isWall,
    });
    if (impulse?.length !== normal.length || !impulse.every(Number.isFinite)) {
      const given = Array.isArray(impulse) ? `[${impulse.join(", ")}]` : describe(impulse);
      throw new SimulationError(
        `The collision rule gave ${given}. It must return the impulse as ${normal.length} finite numbers.`,
      );
    }
    const push = dot(impulse, normal);
    const work = dot(impulse, velocity);
    const rebound = push / mass + dot(velocity, normal);
    if (rebound < -100 * NOISE * (Math.hypot(...velocity) + Math.hypot(...impulse) / mass)) {
      throw new SimulationError(
        `The collision rule left particle ${bodies.labels[i]} approaching its partner, so they would collide for ` +
          "ever. The impulse along the normal must be at least −mass × (velocity · normal).",
      );
    }
    let loss = 0;
    for (let k = 0; k < impulse.length; k++)
      loss -= impulse[k] * (this.relativeVelocity(i, j, k) + impulse[k] / (2 * mass));
    this.kick(i, normal, impulse, 1);
    if (!isWall) this.kick(j, normal, impulse, -1);
    // ΔE = J·u + Jₙ²/2m + Jₜ²/2mₜ, whose terms cancel in an elastic collision.
    const gain =
      (push * push) / (2 * mass) + (dot(impulse, impulse) - push * push) / (2 * tangentialMass);
    return { approach, impulse: push, loss, isInelastic: gain < -work * (1 - 1e-9) };
  }

  /** The commonest case by far, without the lists that a rule needs: J = −(1 + e) m uⁿ between two particles. */
  collideSmoothly(i: number, j: number, restitution: number): Impact | undefined {
    const { bodies, separation: r, impact } = this;
    const { data, masses, dimension } = bodies;
    bodies.update(i);
    bodies.update(j);
    let square = 0;
    let closing = 0;
    for (let k = 0; k < dimension; k++) {
      r[k] = this.separationAlong(i, j, k);
      square += r[k] * r[k];
      closing -= r[k] * this.relativeVelocity(i, j, k);
    }
    if (!(closing > 0)) return undefined;
    const perDistance = 1 / Math.sqrt(square);
    const perMassI = 1 / masses[i];
    const perMassJ = 1 / masses[j];
    impact.approach = closing * perDistance;
    impact.impulse = ((1 + restitution) * impact.approach) / (perMassI + perMassJ);
    impact.loss = 0.5 * (1 - restitution) * impact.impulse * impact.approach;
    impact.isInelastic = restitution < 1;
    for (let k = 0; k < dimension; k++) {
      const push = impact.impulse * perDistance * r[k];
      data[STRIDE * i + VELOCITY + k] += push * perMassI;
      data[STRIDE * j + VELOCITY + k] -= push * perMassJ;
    }
    return impact;
  }

  private separationAlong(i: number, j: number, k: number): number {
    const { data, box, walls } = this.bodies;
    const dx = data[STRIDE * i + k] - data[STRIDE * j + k];
    if (Math.abs(dx) < 0.49 * box[k] || walls[k]) return dx;
    // In a narrow box a particle can touch two images at once. It hits the one that it approaches.
    const nudge = 1e-9 * box[k] * Math.sign(this.relativeVelocity(i, j, k));
    return dx - box[k] * Math.floor((dx + nudge) / box[k] + 0.5);
  }

  private relativeVelocity(i: number, j: number, axis: number): number {
    const { data } = this.bodies;
    return data[STRIDE * i + VELOCITY + axis] - (j < 0 ? 0 : data[STRIDE * j + VELOCITY + axis]);
  }

  private pairNormal(i: number, j: number): number[] {
    const r = this.bodies.walls.map((_, k) => this.separationAlong(i, j, k));
    const distance = Math.sqrt(dot(r, r));
    return r.map((dx) => dx / distance);
  }

  /** Also sets the particle exactly against the wall, so that rounding cannot let it seep through. */
  private wallNormal(i: number, face: number): number[] {
    const { data, box, walls } = this.bodies;
    const [axis, isHigh, radius] = [face >> 1, face & 1, data[STRIDE * i + RADIUS]];
    data[STRIDE * i + axis] = isHigh ? box[axis] - radius : radius;
    return walls.map((_, k) => (k !== axis ? 0 : isHigh ? -1 : 1));
  }

  /** u = vᵢ − vⱼ − (Rᵢωᵢ + Rⱼωⱼ) × n */
  private contactVelocity(i: number, j: number, normal: number[]): number[] {
    const { data, spins } = this.bodies;
    const velocity = normal.map((_, k) => this.relativeVelocity(i, j, k));
    if (!spins) return velocity;
    const rim = (body: number, k: number): number =>
      body < 0 ? 0 : data[STRIDE * body + RADIUS] * spins[3 * body + k];
    const turning = cross(
      [0, 1, 2].map((k) => rim(i, k) + rim(j, k)),
      normal,
    );
    return velocity.map((v, k) => v - turning[k]);
  }

  /** Δv = ±J/m. Lever and impulse both change sign, so both partners get Δω = −(R/I) n × J. */
  private kick(i: number, normal: number[], impulse: number[], sign: number): void {
    const { data, masses, spins } = this.bodies;
    for (let k = 0; k < impulse.length; k++)
      data[STRIDE * i + VELOCITY + k] += (sign * impulse[k]) / masses[i];
    if (!spins) return;
    const leverage = 1 / (this.inertia * masses[i] * data[STRIDE * i + RADIUS]);
    cross(normal, impulse).forEach((torque, k) => (spins[3 * i + k] -= leverage * torque));
  }
}

function dot(a: number[], b: number[]): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** Vectors in a plane count as having z = 0. */
function cross(a: number[], b: number[]): number[] {
  const [az, bz] = [a.length > 2 ? a[2] : 0, b.length > 2 ? b[2] : 0];
  return [a[1] * bz - az * b[1], az * b[0] - a[0] * bz, a[0] * b[1] - a[1] * b[0]];
}
