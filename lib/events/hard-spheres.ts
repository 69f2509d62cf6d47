import { volume } from "../core/box.js";
import {
  kineticEnergy,
  rotationalEnergy,
  rotationalTemperature,
  temperature,
  thermalEnergy,
} from "../core/kinetics.js";
import { refuseOverlaps } from "../core/overlaps.js";
import { adoptParticles } from "../core/particles.js";
import { Recorder, type Series } from "../core/recorder.js";
import { copyParticles, rotationAxes, type Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import type { Backend } from "../core/webassembly.js";
import { engineFor } from "./engines/choose-engine.js";
import { Tally, type EventEngine } from "./engines/event-engine.js";
import { EVENT_RUN_OPTIONS, runEvents, type EventRunOptions } from "./run-events.js";
import { readSettings, type HardSpheresOptions, type Settings } from "./settings.js";

const QUANTITIES = [
  "temperature",
  "rotationalTemperature",
  "pressure",
  "kineticEnergy",
  "rotationalEnergy",
  "potentialEnergy",
  "totalEnergy",
  "collisions",
  "wallCollisions",
  "events",
  "predictions",
] as const;

/** The names that `run` can record. Each is also a property of the simulation. */
export type HardSpheresQuantity = (typeof QUANTITIES)[number];

/**
 * Hard rods, disks or spheres, taken from one collision to the next with no time step and so with
 * no error but rounding. Energies are totals, not per particle, and Boltzmann's constant is 1.
 */
export class HardSpheres {
  private readonly settings: Settings;
  private readonly tally = new Tally();
  private engine: EventEngine;
  private readonly state: Particles;
  /** The state as the engine last wrote it, by which we notice an edit. */
  private written: Particles;
  private isRunning = false;
  /** So that the quantities of one sample share one snapshot. */
  private seenAt = "";

  constructor(start: Particles, options: HardSpheresOptions = {}) {
    const check = new Validator("HardSpheres");
    const given = adoptParticles(check, start);
    this.settings = readSettings(check, options, given);
    refuseOverlaps(check, given);
    const needsSpins = this.settings.isRough && !given.spins;
    const still = (): Float64Array => new Float64Array(given.count * rotationAxes(given.dimension));
    this.state = needsSpins ? adoptParticles(check, { ...given, spins: still() }) : given;
    this.written = copyParticles(this.state);
    this.engine = engineFor(this.state, this.settings, this.tally, 0);
  }

  /**
   * Advances by a time or by a number of collisions, and returns what was recorded on the way.
   * Throws an `InelasticCollapse` if the collisions pile up; the state then stays at that moment.
   */
  run<Name extends HardSpheresQuantity | "frames" = never, Own extends string = never>(
    options: EventRunOptions<HardSpheres, Name, Own>,
  ): Series<Name | Own> {
    const check = new Validator("run");
    check.options(options, EVENT_RUN_OPTIONS);
    const recorder = new Recorder<HardSpheres, Name, Own>(check, this, QUANTITIES, options);
    const isRecording = recorder.isWanted || options.every !== undefined;
    this.acceptEdits(check);
    this.isRunning = true;
    try {
      runEvents(check, this.engine, options, {
        expect: (samples, every) => recorder.expect(samples, every),
        begin: () => this.startAveraging(),
        end: () => isRecording && recorder.sample(),
      });
    } finally {
      this.engine.snapshot(this.state);
      this.engine.snapshot(this.written);
      this.isRunning = false;
    }
    return recorder.series;
  }

  private acceptEdits(check: Validator): void {
    const { state, written } = this;
    const fields = ["positions", "velocities", "masses", "radii", "spins", "orientations"] as const;
    const isEdited = fields.some((name) =>
      state[name]?.some((value, n) => value !== written[name]?.[n]),
    );
    if (!isEdited) return;
    refuseOverlaps(check, adoptParticles(check, state));
    this.written = copyParticles(state);
    this.engine = engineFor(state, this.settings, this.tally, this.time);
  }

  private startAveraging(): void {
    this.tally.virial = this.tally.wallImpulse = this.tally.duration = 0;
  }

  /** The present state: a copy of the start. Positions are not folded back into a periodic box. */
  get particles(): Particles {
    const moment = `${this.time} ${this.tally.events}`;
    if (this.isRunning && moment !== this.seenAt) this.engine.snapshot(this.state);
    this.seenAt = moment;
    return this.state;
  }

  get time(): number {
    return this.engine.time;
  }

  /** The one that is in use. */
  get backend(): Backend {
    return this.engine.backend;
  }

  /** All collisions so far, those with walls included. */
  get collisions(): number {
    return this.tally.collisions;
  }

  get wallCollisions(): number {
    return this.tally.wallCollisions;
  }

  /** The collisions, and the scheduler's own events: sector crossings and stale plans. */
  get events(): number {
    return this.tally.events;
  }

  /** How many collision times of pairs have been computed since the start. */
  get predictions(): number {
    return this.tally.predictions;
  }

  /** 𝒯 = 2K/f of the translation. In a periodic box, a drift of the whole system does not count. */
  get temperature(): number {
    return temperature(this.particles);
  }

  /** The same for the rotation. */
  get rotationalTemperature(): number {
    return rotationalTemperature(this.particles, this.settings.inertia);
  }

  /** ½Σmv². */
  get kineticEnergy(): number {
    return kineticEnergy(this.particles);
  }

  /** ½ΣIω². */
  get rotationalEnergy(): number {
    return rotationalEnergy(this.particles, this.settings.inertia);
  }

  /** Σmgh, with the height h of a centre measured from the floor. */
  get potentialEnergy(): number {
    const { dimension: d, masses, positions } = this.particles;
    return (
      this.settings.gravity *
      masses.reduce((sum, mass, i) => sum + mass * positions[d * i + d - 1], 0)
    );
  }

  get totalEnergy(): number {
    return this.kineticEnergy + this.rotationalEnergy + this.potentialEnergy;
  }

  /**
   * The mean pressure over the latest interval of a run, since hard bodies have none at an instant.
   * With walls it is the force on them over their area. Without, it is (2K + Σr·Δp/Δt)/(Vd).
   */
  get pressure(): number {
    const { box, walls, dimension } = this.state;
    const { duration } = this.tally;
    if (!(duration > 0)) {
      new Validator("pressure").fail(
        "it is an average over time, and none has passed. Run for a time first.",
      );
    }
    const area = box.reduce((sum, side, k) => sum + (walls[k] ? (2 * volume(box)) / side : 0), 0);
    if (area > 0) return this.tally.wallImpulse / (area * duration);
    return (
      (2 * thermalEnergy(this.particles) + this.tally.virial / duration) / (dimension * volume(box))
    );
  }
}
