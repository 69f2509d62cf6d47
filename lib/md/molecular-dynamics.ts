import { volume } from "../core/box.js";
import { kineticEnergy, temperature } from "../core/kinetics.js";
import { warnIfMadeUp } from "../core/made-up-box.js";
import { adoptParticles } from "../core/particles.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import { settable } from "../core/settable.js";
import type { Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { Warnings } from "../core/warnings.js";
import { checkBackend, type Backend } from "../core/webassembly.js";
import { blamingUnits, doubtStart, targetOf, temperatureOf } from "./doubts.js";
import { Edits } from "./edits.js";
import { Integrator } from "./integrator.js";
import { Mechanics } from "./mechanics.js";
import { likelyPairs, PAIRS } from "./neighbours/neighbour-list.js";
import {
  checkOptions,
  shownOptions,
  START_ANEW,
  type MolecularDynamicsOptions,
} from "./options.js";
import type { Spring } from "./interactions/springs.js";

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

const ANSWERS = {
  dt: START_ANEW,
  options: START_ANEW,
  particles: "Write into its arrays, or start a new simulation.",
  degreesOfFreedom: "It follows from the constraints, the thermostat and zeroAngularMomentum.",
  temperature: "Set the temperature of its thermostat, or scale particles.velocities.",
  pressure: "Set the pressure of its barostat.",
};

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
  /** f = Nd, less the constraints and any rotations held, and less d if the momentum is conserved. */
  readonly degreesOfFreedom: number;
  private readonly system: Mechanics;
  private readonly integrator: Integrator;
  private readonly edits: Edits;
  private readonly doubts: Warnings;
  private readonly firstTemperature: number;

  constructor(start: Particles, options: MolecularDynamicsOptions) {
    const check = new Validator("MolecularDynamics");
    this.particles = adoptParticles(check, start);
    checkOptions(check, options, this.particles);
    const doubts = (this.doubts = new Warnings(check, options.onWarning));
    this.dt = check.positive("dt", options.dt ?? 0.005);
    const skin = check.nonNegative("skin", options.skin ?? 0.15 * options.potential.cutoff);
    const pairs = likelyPairs(this.particles, options.potential.cutoff + skin);
    check.size(pairs, "pairs of neighbours", PAIRS, "Use fewer atoms, or a shorter cutoff.");
    const tuning = { skin, backend: checkBackend(check, options.backend) };
    // Bonds that fail alike differ only in their atoms' numbers.
    const warn = (message: string): void => doubts.give(message.replace(/\d/g, ""), message);
    const system = (this.system = new Mechanics(this.particles, options, tuning, warn));
    this.options = shownOptions(options);
    this.degreesOfFreedom = system.degreesOfFreedom;
    this.integrator = new Integrator(check, system, this.dt, options, doubts);
    this.firstTemperature = temperatureOf(system);
    doubtStart(system, this.highestTemperature(), this.dt, doubts);
    if (options.barostat) warnIfMadeUp(doubts, this.particles, "A barostat");
    if (system.field.tail().pressure) warnIfMadeUp(doubts, this.particles, "A tail correction");
    this.edits = new Edits(system, doubts, this.integrator.hold);
    settable(this as MolecularDynamics, "MolecularDynamics", ANSWERS, (message) =>
      doubts.give(message, `${message} To change an option: ${START_ANEW}`),
    );
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends MolecularDynamicsQuantity | "frames" = never, Own extends string = never>(
    options: RunOptions<MolecularDynamics, Name, Own>,
  ): Series<Name | Own> {
    const { edits, integrator } = this;
    const advance = (): void => integrator.advance();
    try {
      edits.takeBack();
      integrator.stopIfUnstable();
      return runSteps<MolecularDynamics, Name, Own>(this, advance, QUANTITIES, options, edits);
    } catch (error) {
      throw blamingUnits(error, this.system, this.highestTemperature());
    } finally {
      edits.lend();
    }
  }

  private highestTemperature(): number {
    return Math.max(this.firstTemperature, targetOf(this.options.thermostat));
  }

  /** The number of steps completed. */
  get step(): number {
    return this.integrator.step;
  }

  get time(): number {
    return this.step * this.dt;
  }

  /** The one that is in use. */
  get backend(): Backend {
    return this.system.field.backend;
  }

  /** Every spring, with its two atoms i and j, its length at rest and its stiffness. */
  get springs(): readonly Spring[] {
    return this.system.field.springs.show();
  }

  /** Those given so far. */
  get warnings(): string[] {
    return this.doubts.all;
  }

  /** The force on each particle, without those of the constraints; flat, like the positions. */
  get forces(): Float64Array {
    this.edits.answer();
    return this.edits.showForces();
  }

  /** 𝒯 = 2K/f. A conserved drift of the whole system does not count. */
  get temperature(): number {
    const { alarm, step } = this.integrator;
    const particles = this.edits.particles();
    if (step > 0) alarm?.look(step);
    return temperature(particles, this.system.restrictions);
  }

  /** K = ½Σmv². */
  get kineticEnergy(): number {
    return kineticEnergy(this.edits.particles());
  }

  /** U = Σu(rᵢⱼ) over pairs and springs, with the tail correction if the potential has one. */
  get potentialEnergy(): number {
    return this.edits.answer().field.energy();
  }

  /** K + U. */
  get totalEnergy(): number {
    return this.kineticEnergy + this.potentialEnergy;
  }

  /** K + U + what the thermostat and the barostat have taken. If this drifts, dt is too large. */
  get conservedEnergy(): number {
    return this.totalEnergy + this.integrator.energyTaken(new Validator("conservedEnergy"));
  }

  /** W = Σrᵢⱼ·fᵢⱼ over the pairs within the cutoff, the springs and the constraints. */
  get virial(): number {
    return this.edits.answer().virial();
  }

  /** P = (2K + W)/(Vd) from the virial theorem, with the tail correction if there is one. */
  get pressure(): number {
    warnIfMadeUp(this.doubts, this.particles, "The pressure");
    return this.edits.answer().pressure();
  }

  /** Of the box; in two dimensions its area. */
  get volume(): number {
    warnIfMadeUp(this.doubts, this.particles, "The volume, like the density,");
    return volume(this.edits.particles().box);
  }

  /** N/V, where N counts atoms. */
  get density(): number {
    return this.particles.count / this.volume;
  }
}
