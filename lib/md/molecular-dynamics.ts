import { volume } from "../core/box.js";
import {
  degreesOfFreedom,
  kineticEnergy,
  temperature,
  thermalEnergy,
  type Restrictions,
} from "../core/kinetics.js";
import { adoptParticles } from "../core/particles.js";
import type { Series } from "../core/recorder.js";
import { runSteps, type RunOptions } from "../core/run.js";
import type { Particles } from "../core/state.js";
import { Validator } from "../core/validate.js";
import { PairForces } from "./pair-forces.js";
import type { PairPotential } from "./potential.js";
import { blowUp, isResolved } from "./stability.js";
import type { Coupling, Thermostat } from "./thermostat.js";
import { velocityVerlet } from "./velocity-verlet.js";

export interface MolecularDynamicsOptions {
  potential: PairPotential;
  /** Without one, the energy is constant. */
  thermostat?: Thermostat;
  /** The time step. Default 0.005, which suits a Lennard-Jones liquid in reduced units. */
  dt?: number;
  /** The margin of the neighbour list. It affects the speed only. Default 0.15 × cutoff. */
  skin?: number;
}

const QUANTITIES = [
  "temperature",
  "pressure",
  "kineticEnergy",
  "potentialEnergy",
  "totalEnergy",
  "conservedEnergy",
  "virial",
] as const;

/** The names that `run` can record. Each is also a property of the simulation. */
export type MolecularDynamicsQuantity = (typeof QUANTITIES)[number];

/**
 * Newton's equations for particles with a pair potential, in a periodic box of 2 or 3 dimensions.
 * Energies are totals, not per particle, and Boltzmann's constant is 1.
 */
export class MolecularDynamics {
  /** The present state: a copy of the start. Positions are not folded back into the box. */
  readonly particles: Particles;
  readonly dt: number;
  readonly degreesOfFreedom: number;
  private readonly potential: PairPotential;
  private readonly restrictions: Restrictions;
  private readonly field: PairForces;
  private readonly bath: Coupling | undefined;
  private stepsDone = 0;

  constructor(start: Particles, options: MolecularDynamicsOptions) {
    const check = new Validator("MolecularDynamics");
    this.particles = adoptParticles(check, start);
    check.options(options, ["potential", "thermostat", "dt", "skin"]);
    const { potential, thermostat, dt = 0.005 } = options;
    checkPotential(check, potential, this.particles);
    const skin = check.nonNegative("skin", options.skin ?? 0.15 * potential.cutoff);
    this.potential = potential;
    this.dt = check.positive("dt", dt);

    this.restrictions = { momentumConserved: thermostat?.conservesMomentum ?? true };
    this.degreesOfFreedom = degreesOfFreedom(this.particles, this.restrictions);
    if (thermostat !== undefined) {
      const isThermostat = typeof thermostat?.couple === "function";
      check.expect(isThermostat, "thermostat", thermostat, "a thermostat such as bussi({ … })");
      if (this.degreesOfFreedom === 0) {
        check.fail("one particle alone has no temperature to control. Use two or more.");
      }
    }
    this.field = new PairForces(this.particles, potential, skin);
    if (!Number.isFinite(this.field.virial)) throw blowUp(this.field, 0, dt);
    this.bath = thermostat?.couple(this);
  }

  /** Advances by `steps` time steps, and returns what was recorded on the way. */
  run<Name extends MolecularDynamicsQuantity | "frames" = never, Own extends string = never>(
    options: RunOptions<MolecularDynamics, Name, Own>,
  ): Series<Name | Own> {
    this.field.upToDate();
    this.stopIfUnstable();
    return runSteps<MolecularDynamics, Name, Own>(this, () => this.advance(), QUANTITIES, options);
  }

  private advance(): void {
    this.bath?.beforeStep?.();
    velocityVerlet(this.particles, this.field, this.dt);
    this.stepsDone++;
    this.stopIfUnstable();
    this.bath?.afterStep();
  }

  private stopIfUnstable(): void {
    const { particles, field, dt, potential, step } = this;
    if (!isResolved(particles, field.forces, dt, potential.cutoff)) throw blowUp(field, step, dt);
  }

  /** The number of steps completed. */
  get step(): number {
    return this.stepsDone;
  }

  get time(): number {
    return this.stepsDone * this.dt;
  }

  /** The force on each particle; flat, like the positions. */
  get forces(): Float64Array {
    return this.field.upToDate().forces;
  }

  /** 𝒯 = 2K/f. A conserved drift of the whole system does not count. */
  get temperature(): number {
    return temperature(this.particles, this.restrictions);
  }

  /** K = ½Σmv². */
  get kineticEnergy(): number {
    return kineticEnergy(this.particles);
  }

  /** U = Σu(rᵢⱼ) over pairs, with the tail correction if the potential has one. */
  get potentialEnergy(): number {
    return this.field.upToDate().energy() + this.particles.count * this.tail().energyPerParticle;
  }

  /** K + U. */
  get totalEnergy(): number {
    return this.kineticEnergy + this.potentialEnergy;
  }

  /** K + U + the energy that the thermostat has taken. If this drifts, dt is too large. */
  get conservedEnergy(): number {
    if (this.bath && !this.bath.energy) {
      new Validator("conservedEnergy").fail(
        "this thermostat does not report the energy that it takes. Give its coupling an energy().",
      );
    }
    return this.totalEnergy + (this.bath?.energy?.() ?? 0);
  }

  /** W = Σrᵢⱼ·fᵢⱼ over the pairs within the cutoff. */
  get virial(): number {
    return this.field.upToDate().virial;
  }

  /** P = (2K + W)/(Vd) from the virial theorem, with the tail correction if there is one. */
  get pressure(): number {
    const { box, dimension } = this.particles;
    const motion = 2 * thermalEnergy(this.particles, this.restrictions);
    return (motion + this.virial) / (dimension * volume(box)) + this.tail().pressure;
  }

  private tail(): { energyPerParticle: number; pressure: number } {
    const { box, count, dimension } = this.particles;
    const tail = this.potential.tail?.(count / volume(box), dimension);
    return tail ?? { energyPerParticle: 0, pressure: 0 };
  }
}

function checkPotential(
  check: Validator,
  potential: PairPotential,
  { box, walls }: Particles,
): void {
  if (walls.includes(true)) check.fail("the box has walls. Leave them out: it must be periodic.");
  if (box.length === 1) check.fail("the box has one side. Give it two or three.");
  const isPotential =
    typeof potential?.energy === "function" && typeof potential.forceOverDistance === "function";
  check.expect(isPotential, "potential", potential, "a pair potential such as lennardJones()");
  const half = Math.min(...box) / 2;
  if (check.nonNegative("the potential's cutoff", potential.cutoff) > half) {
    check.fail(
      `the cutoff ${potential.cutoff} is over half the shortest side of the box ` +
        `(${half.toPrecision(4)}), so a particle would feel two images of another. ` +
        "Use more particles or a shorter cutoff.",
    );
  }
}
