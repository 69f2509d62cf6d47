import { kineticEnergy, rotationalEnergy } from "../core/kinetics.js";
import { adoptParticles } from "../core/particles.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { answering, settable, Watch } from "../core/settable.js";
import { rotationAxes, type Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { Warnings } from "../core/warnings.js";
import { outcomeOf, type ContactForce } from "./contact.js";
import { ElasticWatch } from "./elastic-watch.js";
import { encounters, nameOf, WALLS } from "./near-contacts.js";
import {
  OPTIONS,
  refuseNarrowBox,
  settingsOf,
  SLACK,
  warnOfIdleOptions,
  type ContactDynamicsOptions,
  type Settings,
} from "./settings.js";
import { impulseOf } from "./sphere-contacts.js";
import { SphereStep, touching } from "./sphere-step.js";

const QUANTITIES = [
  "kineticEnergy",
  "potentialEnergy",
  "totalEnergy",
  "overlap",
  "sweeps",
] as const;

/** The names that `run` can record. Each is also a property of the simulation. */
export type ContactDynamicsQuantity = (typeof QUANTITIES)[number];

const ANEW = "Go on with other options in a new ContactDynamics(old.particles, { … }).";

/** A particle against another, or against a wall. */
export interface ParticleContact extends ContactForce {
  readonly particle: number;
  /** The other particle, unless it is a wall. */
  readonly partner?: number;
  /** Left and right are along x, bottom and top along y, back and front along z. */
  readonly wall?: (typeof WALLS)[number];
  /** The whole force on `particle`. */
  readonly force: number[];
  /** Its centre, and its partner's or the point on the wall: the ends of a link in a force network. */
  readonly from: number[];
  readonly to: number[];
}

/**
 * Rigid rods, disks or spheres with friction, which may rest on each other. Each step is implicit
 * Euler: v ← v + (gΔt + impulses/m), x ← x + vΔt, with the impulses that the contact laws demand.
 * With a restitution, the bounces within a step come first, each at its own time.
 */
export class ContactDynamics {
  /** The present state: a copy of the start. With friction, it has spins and orientations. */
  readonly particles: Particles;
  readonly dt: number;
  private readonly settings: Settings;
  private readonly doubts: Warnings;
  private readonly stepper: SphereStep;
  private readonly elastic: ElasticWatch;
  private readonly watch: Watch<Particles>;

  constructor(start: Particles, options: ContactDynamicsOptions) {
    const check = new Validator("ContactDynamics");
    const given = adoptParticles(check, start);
    check.options(options, OPTIONS);
    this.settings = settingsOf(check, options, given);
    this.dt = this.settings.dt;
    const { pair, wall, inertia } = this.settings;
    const axes = rotationAxes(given.dimension);
    const canTurn = axes > 0 && inertia < Infinity && pair.friction + wall.friction > 0;
    if (inertia === Infinity && given.spins?.some((spin) => spin !== 0)) {
      check.fail("bodies of infinite inertia cannot spin. Leave out their spins.");
    }
    const spins = given.spins ?? (canTurn ? new Float64Array(axes * given.count) : undefined);
    this.particles = adoptParticles(check, { ...given, spins });
    this.doubts = new Warnings(check, options.onWarning);
    warnOfIdleOptions(this.doubts, options, given);
    this.stepper = new SphereStep(this.particles, this.settings, this.doubts);
    this.elastic = new ElasticWatch(this.particles, this.settings, this.doubts);

    const warn = (message: string): void => this.doubts.give(message, message);
    const checkNumbers = (): unknown => adoptParticles(check, this.particles);
    const checkRoom = (): void => this.checkRoom(check);
    const edits = {
      ...answering(["velocities", "masses", "spins", "orientations"], checkNumbers),
      ...answering(["positions", "radii", "box", "walls"], checkRoom),
    };
    this.watch = new Watch(check.caller, "particles", this.particles, edits, warn);
    const answers = { ...answering(OPTIONS, ANEW), particles: "Write into its arrays." };
    settable(this, check.caller, answers, warn);
  }

  /** After the bodies or their box were changed from outside. */
  private checkRoom(check: Validator): void {
    const { radii } = this.particles;
    refuseNarrowBox(check, adoptParticles(check, this.particles));
    const deep = encounters(this.particles, 0).find(
      ({ i, j, gap }) => -gap > SLACK * (radii[i] + (radii[j] ?? 0)),
    );
    if (!deep) return;
    if (deep.normal.some(Number.isNaN)) check.fail(`${nameOf(deep)}: both are at the same place.`);
    this.doubts.give(
      "overlap",
      `The changed particles overlap by ${(-deep.gap).toPrecision(3)}: ${nameOf(deep)}. A contact ` +
        "keeps an overlap from growing, but does not push it out. Move them apart.",
    );
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends ContactDynamicsQuantity | "frames" = never, Own extends string = never>(
    options: RunOptions<ContactDynamics, Name, Own>,
  ): Series<Name | Own> {
    const advance = (): void => this.elastic.over(() => this.stepper.take());
    return runSteps<ContactDynamics, Name, Own>(this, advance, QUANTITIES, options, this.watch);
  }

  /** All that it has warned of. */
  get warnings(): string[] {
    return this.doubts.all;
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepper.done;
  }

  get time(): number {
    return this.step * this.settings.dt;
  }

  /** The contacts that touched or bore a force in the last step. */
  get contacts(): ParticleContact[] {
    const { dimension, positions, radii } = this.particles;
    const { dt } = this.settings;
    const rounding = touching(this.particles);
    return this.stepper.contacts.flatMap((contact) => {
      const { i, j, normal } = contact;
      const outcome = outcomeOf(contact, dt, rounding);
      if (outcome.state === "open") return [];
      const from = Array.from(positions.subarray(dimension * i, dimension * (i + 1)));
      const to = from.map((x, k) => x - (radii[i] + (radii[j] ?? 0)) * normal[k]);
      const other = j < 0 ? { wall: WALLS[-1 - j] } : { partner: j };
      const force = impulseOf(contact).map((P) => P / dt);
      return { particle: i, ...other, ...outcome, force, from, to };
    });
  }

  /** ½Σmv² + ½ΣIω². */
  get kineticEnergy(): number {
    const { inertia } = this.settings;
    const turning = inertia < Infinity ? rotationalEnergy(this.particles, inertia) : 0;
    return kineticEnergy(this.particles) + turning;
  }

  /** −Σm g·x. */
  get potentialEnergy(): number {
    const { dimension, masses, positions } = this.particles;
    const { gravity } = this.settings;
    return positions.reduce(
      (sum, x, n) => sum - masses[Math.floor(n / dimension)] * gravity[n % dimension] * x,
      0,
    );
  }

  get totalEnergy(): number {
    return this.kineticEnergy + this.potentialEnergy;
  }

  /** The deepest overlap that the solver's tolerance has let in. */
  get overlap(): number {
    return encounters(this.particles, 0).reduce((most, { gap }) => Math.max(most, -gap), 0);
  }

  /** How many sweeps the last step took. */
  get sweeps(): number {
    return this.stepper.sweeps;
  }
}
