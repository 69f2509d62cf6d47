import { volume } from "../core/box.js";
import { SimulationError } from "../core/errors.js";
import { degreesOfFreedom, kineticEnergy, temperature } from "../core/kinetics.js";
import { adoptParticles } from "../core/particles.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import type { Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { checkBackend, type Backend } from "../core/webassembly.js";
import type { Barostat, BarostatCoupling } from "./barostats/barostat.js";
import { Mechanics } from "./mechanics.js";
import { likelyPairs, PAIRS } from "./neighbours/neighbour-list.js";
import { checkOptions, type MolecularDynamicsOptions } from "./options.js";
import type { Spring } from "./interactions/springs.js";
import { blowUp, isResolved, suspects } from "./stability.js";
import type { Coupling, Thermostat } from "./thermostats/thermostat.js";
import { closeStep, openStep } from "./velocity-verlet.js";

const QUANTITIES = [
  "temperature",
  "pressure",
  "kineticEnergy",
  "potentialEnergy",
  "totalEnergy",
  "conservedEnergy",
  "virial",
  "volume",
  "density",
] as const;

/** The names that `run` can record. Each is also a property of the simulation. */
export type MolecularDynamicsQuantity = (typeof QUANTITIES)[number];

/**
 * Newton's equations for atoms and molecules, in a periodic box of 2 or 3 dimensions.
 * Energies are totals, not per particle, and Boltzmann's constant is 1.
 */
export class MolecularDynamics {
  /** The present state: a copy of the start. Positions are not folded back into the box. */
  readonly particles: Particles;
  /** What it was made with. */
  readonly options: Readonly<MolecularDynamicsOptions>;
  readonly dt: number;
  /** f = Nd, less the constraints, and less d unless the thermostat changes the momentum. */
  readonly degreesOfFreedom: number;
  private readonly system: Mechanics;
  private readonly bath: Coupling | undefined;
  private readonly barostat: BarostatCoupling | undefined;
  private stepsDone = 0;

  constructor(start: Particles, options: MolecularDynamicsOptions) {
    const check = new Validator("MolecularDynamics");
    this.particles = adoptParticles(check, start);
    checkOptions(check, options, this.particles);
    this.options = Object.freeze({ ...options });
    this.dt = check.positive("dt", options.dt ?? 0.005);
    const skin = check.nonNegative("skin", options.skin ?? 0.15 * options.potential.cutoff);
    const pairs = likelyPairs(this.particles, options.potential.cutoff + skin);
    check.size(pairs, "pairs of neighbours", PAIRS, "Use fewer atoms, or a shorter cutoff.");
    this.system = new Mechanics(this.particles, options, {
      skin,
      backend: checkBackend(check, options.backend),
    });
    if (!Number.isFinite(this.system.field.virial)) throw blowUp(this.system.field, 0, this.dt);
    this.degreesOfFreedom = this.system.degreesOfFreedom;
    this.bath = options.thermostat && this.coupleThermostat(check, options.thermostat);
    this.barostat = options.barostat && this.coupleBarostat(check, options.barostat);
  }

  private coupleThermostat(check: Validator, thermostat: Thermostat): Coupling {
    const { particles, degreesOfFreedom, dt, system } = this;
    if (degreesOfFreedom === 0) {
      check.fail("one particle alone has no temperature to control. Use two or more, or andersen.");
    }
    const step = (): number => this.stepsDone;
    return thermostat.couple({
      particles,
      degreesOfFreedom,
      dt,
      get step(): number {
        return step();
      },
      molecules: () => system.molecules.list(),
      constrainVelocities: () => system.constrainVelocities(),
    });
  }

  private coupleBarostat(check: Validator, barostat: Barostat): BarostatCoupling {
    const { particles, dt, system } = this;
    const { molecules, restrictions } = system;
    const { dimension } = particles;
    if (molecules.count === 1) {
      check.fail("one particle or molecule alone has no pressure to control. Use two or more.");
    }
    const innerDegrees = dimension * (particles.count - molecules.count);
    return barostat.couple({
      dimension,
      dt,
      thermostat: this.options.thermostat,
      degreesOfFreedom: degreesOfFreedom(particles, { ...restrictions, constraints: innerDegrees }),
      volume: () => this.volume,
      pressure: () => system.pressure(),
      kineticEnergy: () => molecules.kineticEnergy(),
      scaleVelocities: (factor) => molecules.scaleVelocities(factor),
    });
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends MolecularDynamicsQuantity | "frames" = never, Own extends string = never>(
    options: RunOptions<MolecularDynamics, Name, Own>,
  ): Series<Name | Own> {
    this.system.upToDate();
    this.stopIfUnstable();
    return runSteps<MolecularDynamics, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  private advance(): void {
    const { system, dt, bath, barostat } = this;
    try {
      openStep(system, dt, bath, barostat);
    } catch (error) {
      if (error instanceof SimulationError) {
        error.message += ` This was in step ${this.step + 1}.${suspects(system.field)}`;
      }
      throw error;
    }
    this.stepsDone++;
    this.stopIfUnstable();
    closeStep(system, dt, bath, barostat);
  }

  private stopIfUnstable(): void {
    const { particles, system, dt, step } = this;
    if (!isResolved(particles, system.field, dt)) throw blowUp(system.field, step, dt);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.dt;
  }

  /** The one that is in use. */
  get backend(): Backend {
    return this.system.field.backend;
  }

  /** Every spring, with its two atoms i and j, its length at rest and its stiffness. */
  get springs(): readonly Spring[] {
    return this.system.field.springs;
  }

  /** The force on each particle, without those of the constraints; flat, like the positions. */
  get forces(): Float64Array {
    return this.system.upToDate().field.forces;
  }

  /** 𝒯 = 2K/f. A conserved drift of the whole system does not count. */
  get temperature(): number {
    return temperature(this.particles, this.system.restrictions);
  }

  /** K = ½Σmv². */
  get kineticEnergy(): number {
    return kineticEnergy(this.particles);
  }

  /** U = Σu(rᵢⱼ) over pairs and springs, with the tail correction if the potential has one. */
  get potentialEnergy(): number {
    return this.system.upToDate().field.energy();
  }

  /** K + U. */
  get totalEnergy(): number {
    return this.kineticEnergy + this.potentialEnergy;
  }

  /** K + U + what the thermostat and the barostat have taken. If this drifts, dt is too large. */
  get conservedEnergy(): number {
    const { bath, barostat } = this;
    const check = new Validator("conservedEnergy");
    if (bath && !bath.energy) {
      check.fail(
        "this thermostat does not report the energy that it takes. Give its coupling an energy().",
      );
    }
    if (barostat && !barostat.energy) check.fail("this barostat conserves nothing. A piston does.");
    return this.totalEnergy + (bath?.energy?.() ?? 0) + (barostat?.energy?.() ?? 0);
  }

  /** W = Σrᵢⱼ·fᵢⱼ over the pairs within the cutoff, the springs and the constraints. */
  get virial(): number {
    return this.system.upToDate().virial();
  }

  /** P = (2K + W)/(Vd) from the virial theorem, with the tail correction if there is one. */
  get pressure(): number {
    return this.system.upToDate().pressure();
  }

  /** Of the box; in two dimensions its area. */
  get volume(): number {
    return volume(this.particles.box);
  }

  /** N/V, where N counts atoms. */
  get density(): number {
    return this.particles.count / this.volume;
  }
}
