import { thermalEnergy } from "../../core/kinetics.js";
import { refuseOverlaps } from "../../core/overlaps.js";
import { adoptParticles } from "../../core/particles.js";
import { answering, Watch } from "../../core/settable.js";
import { copyParticles, type Particles } from "../../core/state.js";
import type { Validator } from "../../core/validate.js";
import type { Backend } from "../../core/webassembly.js";
import { requireFloor, type Settings } from "../settings.js";
import { engineFor } from "./choose-engine.js";
import { Engine } from "./engine.js";
import { Tally, type Collision, type EventEngine } from "./event-engine.js";

const FIELDS = [
  "box",
  "walls",
  "positions",
  "velocities",
  "masses",
  "radii",
  "spins",
  "orientations",
] as const;

/**
 * An engine keeps the particles in its own way, and has planned their future. This shows them to the
 * user as `Particles`, and starts a new engine from whatever the user writes there.
 */
export class EditableEngine {
  readonly tally = new Tally();
  private engine: EventEngine;
  /** The particles as the engine has them, with none of the changes that it has yet to take. */
  private own: Particles;
  private readonly watch: Watch<Particles>;
  /** Whether `shown` is of the present moment, and whether it has changes for the engine. */
  private isCurrent = true;
  private isEdited = false;

  constructor(
    private readonly check: Validator,
    private readonly shown: Particles,
    private readonly settings: Settings,
    private readonly warn: (message: string) => void,
  ) {
    this.own = copyParticles(shown);
    this.engine = engineFor(shown, settings, this.tally, 0);
    const answers = answering(FIELDS, () => (this.isEdited = true));
    this.watch = new Watch(check.caller, "particles", shown, answers, warn);
  }

  /** The particles of this moment, which may be changed. */
  show(): Particles {
    if (this.isCurrent) return this.shown;
    this.watch.answer();
    if (this.isEdited) {
      this.warn(
        `${this.check.caller}: the particles were changed while they showed an earlier moment, so the ` +
          "change is lost or late. Within onCollision, read the simulation's .particles anew each time.",
      );
    }
    this.engine.snapshot(this.shown);
    this.watch.lend();
    this.isCurrent = true;
    return this.shown;
  }

  /** The particles of this moment, as the run has left them. */
  get unedited(): Particles {
    this.engine.snapshot(this.own);
    return this.own;
  }

  /** A change that is refused stays in the particles, to be put right. */
  acceptEdits(): void {
    if (!this.isCurrent) return;
    this.watch.answer();
    if (this.isEdited) this.restart();
    this.isEdited = this.isCurrent = false;
  }

  private restart(): void {
    const { check, shown, settings, tally, engine: old } = this;
    refuseOverlaps(check, adoptParticles(check, shown));
    requireFloor(check, settings.gravity, shown);
    tally.cooling += (thermalEnergy(this.unedited) - thermalEnergy(shown)) * tally.duration;
    this.own = copyParticles(shown);
    this.engine = engineFor(shown, settings, tally, old.time);
    if (this.engine instanceof Engine && old instanceof Engine) this.engine.remember(old);
    this.engine.setGoal(old.remaining);
  }

  setGoal(duration: number): void {
    this.acceptEdits();
    this.engine.setGoal(duration);
  }

  advance(mostCollisions: number, onCollision?: (collision: Collision) => void): boolean {
    this.acceptEdits();
    // The listener waits until the engine has stopped, since what it does may replace the engine.
    let latest: Collision | undefined;
    try {
      if (!onCollision) return this.engine.advance(mostCollisions);
      return this.engine.advance(1, (collision) => (latest = collision));
    } finally {
      this.isCurrent = false;
      if (latest) onCollision?.(latest);
    }
  }

  get isStill(): boolean {
    this.acceptEdits();
    return this.engine.isStill;
  }

  get backend(): Backend {
    return this.engine.backend;
  }

  get count(): number {
    return this.engine.count;
  }

  get time(): number {
    return this.engine.time;
  }

  get remaining(): number {
    return this.engine.remaining;
  }
}
