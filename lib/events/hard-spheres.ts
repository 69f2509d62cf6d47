import { volume } from "../core/box.js";
import {
  kineticEnergy,
  rotationalEnergy,
  rotationalTemperature,
  temperature,
  thermalEnergy,
} from "../core/kinetics.js";
import { warnIfMadeUp } from "../core/made-up-box.js";
import { refuseOverlaps } from "../core/overlaps.js";
import { adoptParticles } from "../core/particles.js";
import { Recorder, type Series } from "../core/recorder.js";
import { answering, settable } from "../core/settable.js";
import { rotationAxes, type Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { Warnings } from "../core/warnings.js";
import type { Backend } from "../core/webassembly.js";
import { EditableEngine } from "./engines/editable-engine.js";
import { EARLY_COLLISIONS, type Tally } from "./engines/event-engine.js";
import { EVENT_RUN_OPTIONS, runEvents, type EventRunOptions } from "./run-events.js";
import {
  idleOptions,
  OPTIONS,
  readSettings,
  type HardSpheresOptions,
  type Settings,
} from "./settings.js";

const ANEW = "Go on with other options in a new HardSpheres(old.particles, { … }).";
/** Fewer particles than this are no gas, and the share of their collisions says little. */
const FEWEST_IN_A_GAS = 20;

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
  private readonly engine: EditableEngine;
  private readonly tally: Tally;
  private readonly doubts: Warnings;
  private isRunning = false;

  constructor(start: Particles, options: HardSpheresOptions = {}) {
    const check = new Validator("HardSpheres");
    const given = adoptParticles(check, start);
    this.settings = readSettings(check, options, given);
    refuseOverlaps(check, given);
    const needsSpins = this.settings.isRough && !given.spins;
    const still = (): Float64Array => new Float64Array(given.count * rotationAxes(given.dimension));
    const state = needsSpins ? adoptParticles(check, { ...given, spins: still() }) : given;
    this.doubts = new Warnings(check, options.onWarning);
    const warn = (message: string): void => this.doubts.give(message, message);
    idleOptions(options, given).forEach(warn);
    this.engine = new EditableEngine(check, state, this.settings, warn);
    this.tally = this.engine.tally;
    const answers = { ...answering(OPTIONS, ANEW), particles: "Write into its arrays." };
    settable(this, check.caller, answers, warn);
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
    if (this.isRunning) check.fail("it is running already. A callback cannot start another run.");
    this.engine.acceptEdits();
    this.isRunning = true;
    try {
      runEvents(check, this.engine, options, {
        expect: (samples, every) => recorder.expect(samples, every),
        begin: () => this.startAveraging(),
        end: () => {
          if (options.observe) this.engine.show();
          if (isRecording) recorder.sample();
        },
      });
    } finally {
      this.isRunning = false;
      this.engine.show();
      this.checkContactTime();
    }
    return recorder.series;
  }

  /** TC is meant for the rare collisions of a collapse, and for beds that gravity holds down. */
  private checkContactTime(): void {
    const { contactTime, gravity, isElastic } = this.settings;
    const { count } = this.engine;
    if (gravity > 0 || isElastic || count < FEWEST_IN_A_GAS) return;
    const first = Math.min(this.collisions, EARLY_COLLISIONS * count);
    if (first < count || this.tally.protectedEarly < first / 4) return;
    this.doubts.give(
      "contactTime",
      `A contactTime of ${contactTime} made ${this.tally.protectedEarly} of the first ${first} collisions ` +
        "elastic, so this gas cools more slowly than its restitution says. Use one far below the " +
        "time between collisions.",
    );
  }

  private startAveraging(): void {
    const { tally } = this;
    tally.virial = tally.wallImpulse = tally.cooling = tally.duration = 0;
  }

  /**
   * The present state: a copy of the start. Positions are not folded back into a periodic box.
   * What you write into it takes effect at once, from an observer or `onCollision` too.
   */
  get particles(): Particles {
    return this.engine.show();
  }

  /** All that it has warned of. */
  get warnings(): string[] {
    return this.doubts.all;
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
   * With walls it is the force on them over their area. Without, it is (2⟨K⟩ + Σr·Δp/Δt)/(Vd).
   */
  get pressure(): number {
    const particles = this.engine.unedited;
    warnIfMadeUp(this.doubts, particles, "The pressure");
    const { box, walls, dimension } = particles;
    const { duration, virial, wallImpulse, cooling } = this.tally;
    if (!(duration > 0)) {
      new Validator("pressure").fail(
        "it is an average over time, and none has passed. Run for a time first.",
      );
    }
    const area = box.reduce((sum, side, k) => sum + (walls[k] ? (2 * volume(box)) / side : 0), 0);
    if (area > 0) return wallImpulse / (area * duration);
    const meanEnergy = thermalEnergy(particles) + cooling / duration;
    return (2 * meanEnergy + virial / duration) / (dimension * volume(box));
  }
}
