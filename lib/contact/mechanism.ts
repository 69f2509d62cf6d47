import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { answering, settable, Watch } from "../core/settable.js";
import { Validator } from "../core/validate.js";
import { Warnings } from "../core/warnings.js";
import { outcomeOf, type ContactEquations, type ContactForce } from "./contact.js";
import { STEPS_TO_REST } from "./laws.js";
import { inverseOf } from "./mass-matrix.js";
import { dot, MechanismWatch } from "./mechanism-watch.js";
import { Rows } from "./rows.js";
import {
  solveContacts,
  SOLVER_OPTIONS,
  solverSettings,
  type SolverOptions,
  type SolverSettings,
} from "./solver.js";

/** A contact of a mechanism. Each row has one entry for each coordinate. */
export interface MechanismContact {
  gap: number;
  /** ∂gap/∂q, so that the gap grows at normal·u. */
  normal: ArrayLike<number>;
  /** None, one, or two perpendicular rows that give the slip as tangent·u. */
  tangents?: readonly ArrayLike<number>[];
  /** Coulomb's μ. Default 0. */
  friction?: number;
  /** Default 0. */
  restitution?: number;
}

/** A machine with the generalised coordinates q and velocities u = q̇: M u̇ = forces + contact forces. */
export interface MechanismModel {
  /** q and u at the start. */
  positions: ArrayLike<number>;
  velocities: ArrayLike<number>;
  /** The rows of M, which is constant. */
  mass: readonly ArrayLike<number>[];
  forces: (q: Float64Array, u: Float64Array) => ArrayLike<number>;
  /** Always the same contacts in the same order, whether they touch or not. */
  contacts: (q: Float64Array) => readonly MechanismContact[];
}

export interface MechanismOptions extends SolverOptions {
  /** The time step. It must resolve the springs, whose forces are taken as the step begins. */
  dt: number;
}

const QUANTITIES = ["kineticEnergy", "sweeps"] as const;
const OPTIONS = ["dt", ...SOLVER_OPTIONS] as const;
const ANEW = "Go on in a new Mechanism, whose model starts from these positions and velocities.";

/**
 * Contact dynamics for a model of your own, with the solver and the step of `ContactDynamics`.
 * A contact acts once its gap is closed, so bodies overlap by up to one step's flight.
 */
export class Mechanism {
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  private readonly check = new Validator("Mechanism");
  readonly dt: number;
  private readonly model: MechanismModel;
  private readonly settings: SolverSettings;
  private readonly doubts: Warnings;
  private readonly guard: MechanismWatch;
  private readonly watch: Watch;
  private readonly perMass: (force: ArrayLike<number>) => number[];
  private active: ContactEquations[] = [];
  private stepsDone = 0;
  private lastSweeps = 0;

  constructor(model: MechanismModel, options: MechanismOptions) {
    const { check } = this;
    check.options(model, ["positions", "velocities", "mass", "forces", "contacts"]);
    check.options(options, OPTIONS);
    check.numbers("positions", model.positions);
    check.exactly("velocities", model.velocities, model.positions.length, "as many as positions");
    for (const name of ["forces", "contacts"] as const) {
      check.expect(typeof model[name] === "function", name, model[name], "a function of q");
    }
    this.positions = Float64Array.from(model.positions);
    this.velocities = Float64Array.from(model.velocities);
    this.perMass = inverseOf(check, model.mass, this.positions.length);
    this.model = { ...model, mass: model.mass.map((row) => Array.from(row)) };
    this.dt = check.positive("dt", options.dt);
    this.settings = solverSettings(check, options, 1e-6);
    this.active = this.findContacts();
    this.doubts = new Warnings(check, options.onWarning);
    this.guard = new MechanismWatch(this.doubts);

    const { positions, velocities } = this;
    this.watch = new Watch(
      check.caller,
      "state",
      { positions, velocities },
      {
        positions: () => check.numbers("positions", positions),
        velocities: () => check.numbers("velocities", velocities),
      },
    );
    const answers = {
      ...answering([...OPTIONS, "mass", "forces", "contacts"], ANEW),
      ...answering(["positions", "velocities"], "Write into it, as with its method set."),
    };
    settable<Mechanism>(this, check.caller, answers, (message) =>
      this.doubts.give(message, message),
    );
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends (typeof QUANTITIES)[number] = never, Own extends string = never>(
    options: RunOptions<Mechanism, Name, Own>,
  ): Series<Name | Own> {
    return runSteps<Mechanism, Name, Own>(
      this,
      () => this.advance(),
      QUANTITIES,
      options,
      this.watch,
    );
  }

  private advance(): void {
    const { positions, velocities, dt } = this;
    const forces = this.model.forces(positions, velocities);
    const name = `the forces in step ${this.step + 1} (if they have blown up, use a smaller dt)`;
    this.check.exactly(name, forces, positions.length, "one for each coordinate");
    const contacts = this.findContacts();
    this.guard.checkGaps(contacts, positions, velocities, dt);
    const accelerations = this.perMass(forces);
    const after = velocities.map((u, n) => u + dt * accelerations[n]);
    const targets = Float64Array.from(contacts, (contact) => targetOf(contact, velocities, after));
    const rows = new Rows(contacts, after);
    const step = this.step + 1;
    const describe = (c: number): string => `contact ${c}`;
    const problem = { contacts, rows, targets, step, describe };
    this.lastSweeps = solveContacts(problem, this.settings, this.doubts);
    if (targets.some((target) => target > 0))
      this.guard.checkImpact(contacts, [velocities, after], this.kineticEnergy, step);
    velocities.set(after);
    this.active = contacts;
    velocities.forEach((u, n) => (positions[n] += dt * u));
    this.stepsDone++;
  }

  private findContacts(): ContactEquations[] {
    const { check, positions } = this;
    const all = this.model.contacts(positions);
    check.expect(Array.isArray(all), "the result of contacts", all, "a list");
    const coordinates = Array.from(positions.keys());
    return all.map((contact, c) => {
      check.options(contact, ["gap", "normal", "tangents", "friction", "restitution"]);
      const { gap, normal, tangents = [], friction = 0, restitution = 0 } = contact;
      const areTangents = Array.isArray(tangents) && tangents.length <= 2;
      check.expect(
        areTangents,
        `the tangents of contact ${c}`,
        tangents,
        "a list of up to two rows",
      );
      const directions = [normal, ...tangents];
      for (const row of directions) {
        check.exactly(`a row of contact ${c}`, row, positions.length, "one for each coordinate");
        if (coordinates.every((n) => row[n] === 0))
          check.fail(`a row of contact ${c} is all zeros.`);
      }
      if (check.nonNegative("friction", friction) > 0 && tangents.length === 0) {
        check.fail(`contact ${c} has friction, but no tangents along which it could act.`);
      }
      check.expect(restitution >= 0 && restitution <= 1, "restitution", restitution, "from 0 to 1");
      return {
        coordinates,
        directions,
        responses: directions.map(this.perMass),
        // As Moreau does, wait until it touches. Closing a gap ahead of time would split an impact in
        // two, which changes it if friction and the normal force are coupled.
        gap: check.finite(`the gap of contact ${c}`, gap) > 0 ? Infinity : gap,
        friction,
        restitution,
        impulses: directions.map((_, k) => this.active[c]?.impulses[k] ?? 0),
      };
    });
  }

  /** All that it has warned of. */
  get warnings(): string[] {
    return this.doubts.all;
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.dt;
  }

  /** What each contact did in the last step, with its force along each tangent. */
  get contacts(): (ContactForce & { tangentialForces: number[] })[] {
    return this.active.map((contact) => ({
      ...outcomeOf(contact, this.dt, 0),
      tangentialForces: contact.impulses.slice(1).map((P) => P / this.dt),
    }));
  }

  /** ½u·Mu. */
  get kineticEnergy(): number {
    const u = this.velocities;
    return this.model.mass.reduce((sum, row, a) => sum + u[a] * dot(row, u), 0) / 2;
  }

  /** How many sweeps the last step took. */
  get sweeps(): number {
    return this.lastSweeps;
  }
}

/**
 * The least normal velocity at the end of a step. Newton's law u → −eu holds for every closed contact,
 * even one that is opening: to stop that one instead, when another impact turns it round, makes energy.
 */
function targetOf(contact: ContactEquations, before: Float64Array, free: Float64Array): number {
  if (contact.gap > 0) return -Infinity;
  const [normal] = contact.directions;
  const now = dot(normal, before);
  const isImpact = Math.abs(now) > STEPS_TO_REST * Math.abs(dot(normal, free) - now);
  return isImpact ? -contact.restitution * now : 0;
}
