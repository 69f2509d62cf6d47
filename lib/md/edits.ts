import { free, Watch } from "../core/settable.js";
import type { Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import type { Warnings } from "../core/warnings.js";
import { doubtShapes } from "./doubts.js";
import type { RotationHold } from "./isolation.js";
import type { Mechanics } from "./mechanics.js";
import { checkCutoff } from "./options.js";

const OWNER = "MolecularDynamics";

/** Catches up with what a user writes into a simulation's arrays, between runs or from an observer. */
export class Edits {
  private readonly watches: Watch[];
  private isLent = true;
  /** What has yet to be brought into line. */
  private pending: "velocities" | "all" | undefined;

  constructor(
    private readonly system: Mechanics,
    private readonly warnings: Warnings,
    private readonly hold?: RotationHold,
  ) {
    const { particles, field } = system;
    const check = new Validator(OWNER);
    const positive = (name: string, values: ArrayLike<number>): void =>
      Array.from(values).forEach((value, n) => check.positive(`particles.${name}[${n}]`, value));
    const shapes = (): void => doubtShapes(particles, field.potential, warnings);
    const answers = {
      positions: free, // the force field notices by itself
      velocities: (): void => {
        check.numbers("particles.velocities", particles.velocities);
        this.pending ??= "velocities";
      },
      masses: (): void => {
        positive("masses", particles.masses);
        this.pending = "all";
      },
      box: (): void => {
        positive("box", particles.box);
        checkCutoff(check, field.potential.cutoff, particles.box);
        field.forgetNeighbours();
        this.pending = "all";
      },
      radii: (): void => (positive("radii", particles.radii), shapes()),
      spins: shapes,
      orientations: free,
    };
    const warn = (message: string): void => warnings.give(message, message);
    this.watches = [new Watch<object>(OWNER, "particles", particles, answers, warn)];
  }

  /** The forces, which are watched from the time that a user first holds them. */
  showForces(): Float64Array {
    const { field } = this.system;
    if (this.watches.length > 1) return field.forces;
    const forces = (): void => {
      field.compute();
      this.warnings.give(
        "forces",
        `${OWNER}: forces follows from the positions, so what was written into it is dropped. ` +
          "To push an atom, add f Δt/m to its velocity in each step; to calculate, take a copy.",
      );
    };
    const watch = new Watch(OWNER, "", { forces: field.forces }, { forces });
    if (!this.isLent) watch.takeBack();
    this.watches.unshift(watch);
    return field.forces;
  }

  lend(): void {
    if (!this.isLent) for (const watch of this.watches) watch.lend();
    this.isLent = true;
  }

  takeBack(): void {
    if (!this.isLent) return;
    this.isLent = false;
    try {
      for (const watch of this.watches) watch.takeBack();
      this.catchUp();
    } catch (error) {
      this.lend();
      throw error;
    }
  }

  /** The system, once all edits are in effect. */
  answer(): Mechanics {
    for (const watch of this.watches) watch.answer();
    if (this.catchUp() && this.isLent) for (const watch of this.watches) watch.lend();
    return this.system;
  }

  /** For what does not need the forces. */
  particles(): Particles {
    return (this.isLent ? this.answer() : this.system).particles;
  }

  /** Returns whether there was anything to do. */
  private catchUp(): boolean {
    const { system } = this;
    if (system.field.isStale) this.pending = "all";
    if (!this.pending) return false;
    new Validator(OWNER).numbers("particles.positions", system.particles.positions);
    if (this.pending === "all") system.settle();
    else system.constrainVelocities();
    this.hold?.settle();
    this.pending = undefined;
    return true;
  }
}
