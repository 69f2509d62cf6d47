import { kineticEnergy } from "../core/kinetics.js";
import type { Particles } from "../core/state.js";
import type { Warnings } from "../core/warnings.js";
import { STEPS_TO_REST } from "./laws.js";
import type { Settings } from "./settings.js";

/** Of the largest kinetic energy so far. */
const SERIOUS = 0.01;

/** Warns if smooth bodies with e = 1 lose energy, as they do in any contact that lasts. */
export class ElasticWatch {
  private change = 0;
  private largest = 0;

  constructor(
    private readonly particles: Particles,
    private readonly settings: Settings,
    private readonly warnings: Warnings,
  ) {}

  /** Only what happens within `step` counts, so a user may stir the bodies in between. */
  over(step: () => void): void {
    const { dt, gravity, pair, wall } = this.settings;
    const hasFriction =
      pair.friction > 0 || (wall.friction > 0 && this.particles.walls.includes(true));
    if (pair.restitution < 1 || hasFriction) return step();
    const before = this.energy();
    step();
    this.change += this.energy() - before;
    const mass = this.particles.masses.reduce((a, b) => a + b);
    const atRest = mass * (STEPS_TO_REST * dt * Math.hypot(...gravity)) ** 2;
    if (Math.abs(this.change) <= Math.max(SERIOUS * this.largest, atRest)) return;
    this.warnings.give(
      "energy",
      `With restitution 1 the energy should stay, but it has changed by ${this.change.toPrecision(3)}. ` +
        "Impacts do not bounce if gravity could undo them within two steps, or if a body is wedged " +
        "between others. Use a smaller dt and leave gaps, or take HardSpheres, which has no step.",
    );
  }

  /** What a step conserves: the velocities belong to the positions of half a step ago. */
  private energy(): number {
    const { dimension, masses, positions, velocities } = this.particles;
    const { dt, gravity } = this.settings;
    const kinetic = kineticEnergy(this.particles);
    this.largest = Math.max(this.largest, kinetic);
    return positions.reduce((sum, x, n) => {
      const weight = masses[Math.floor(n / dimension)] * gravity[n % dimension];
      return sum - weight * (x - (velocities[n] * dt) / 2);
    }, kinetic);
  }
}
