import { volume } from "../core/box.js";
import { SimulationError } from "../core/errors.js";
import { degreesOfFreedom } from "../core/kinetics.js";
import type { Validator } from "../core/validate.js";
import type { Warnings } from "../core/warnings.js";
import type { Barostat, BarostatCoupling } from "./barostats/barostat.js";
import { IsolationAlarm, RotationHold } from "./isolation.js";
import type { Mechanics } from "./mechanics.js";
import type { MolecularDynamicsOptions } from "./options.js";
import { blowUp, isResolved, suspects } from "./stability.js";
import type { Coupling, Thermostat } from "./thermostats/thermostat.js";
import { closeStep, openStep } from "./velocity-verlet.js";

/** Couples a system to its thermostat and its barostat, and takes the steps. */
export class Integrator {
  /** The number of steps completed. */
  step = 0;
  readonly hold: RotationHold | undefined;
  readonly alarm: IsolationAlarm | undefined;
  private readonly bath: Coupling | undefined;
  private readonly barostat: BarostatCoupling | undefined;

  constructor(
    check: Validator,
    private readonly system: Mechanics,
    private readonly dt: number,
    { thermostat, barostat, zeroAngularMomentum }: MolecularDynamicsOptions,
    warnings: Warnings,
  ) {
    if (!Number.isFinite(system.field.virial)) throw blowUp(system.field, 0, dt);
    const hasBath = thermostat !== undefined;
    if (zeroAngularMomentum) this.hold = new RotationHold(check, system, warnings, hasBath);
    else if (system.restrictions.momentumConserved && !barostat) {
      this.alarm = new IsolationAlarm(system, warnings, hasBath);
    }
    this.bath = thermostat && this.coupleThermostat(check, thermostat);
    this.barostat = barostat && this.coupleBarostat(check, barostat, thermostat);
    if (thermostat) this.alarm?.look(0);
  }

  private coupleThermostat(check: Validator, thermostat: Thermostat): Coupling {
    const { system, dt } = this;
    const { particles, degreesOfFreedom } = system;
    if (degreesOfFreedom === 0) {
      check.fail(
        "one particle alone has no temperature to control, and nor has one rigid body that may " +
          "not turn. Use two or more, or andersen.",
      );
    }
    const step = (): number => this.step;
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

  private coupleBarostat(
    check: Validator,
    barostat: Barostat,
    thermostat?: Thermostat,
  ): BarostatCoupling {
    const { system, dt } = this;
    const { particles, molecules, restrictions } = system;
    const { dimension } = particles;
    if (molecules.count === 1) {
      check.fail("one particle or molecule alone has no pressure to control. Use two or more.");
    }
    const innerDegrees = dimension * (particles.count - molecules.count);
    return barostat.couple({
      dimension,
      dt,
      thermostat,
      degreesOfFreedom: degreesOfFreedom(particles, { ...restrictions, constraints: innerDegrees }),
      volume: () => volume(particles.box),
      pressure: () => system.pressure(),
      kineticEnergy: () => molecules.kineticEnergy(),
      scaleVelocities: (factor) => molecules.scaleVelocities(factor),
    });
  }

  advance(): void {
    const { system, dt, bath, barostat } = this;
    try {
      openStep(system, dt, bath, barostat);
    } catch (error) {
      if (error instanceof SimulationError) {
        error.message += ` This was in step ${this.step + 1}.${suspects(system.field)}`;
      }
      throw error;
    }
    this.step++;
    this.stopIfUnstable();
    closeStep(system, dt, bath, barostat);
    this.hold?.afterStep();
    if (bath) this.alarm?.look(this.step);
  }

  stopIfUnstable(): void {
    const { system, dt, step } = this;
    if (!isResolved(system.particles, system.field, dt)) throw blowUp(system.field, step, dt);
  }

  /** What the thermostat, the barostat and the hold on the rotation have taken. */
  energyTaken(check: Validator): number {
    const { bath, barostat, hold } = this;
    if (bath && !bath.energy) {
      check.fail(
        "this thermostat does not report the energy that it takes. Give its coupling an energy().",
      );
    }
    if (barostat && !barostat.energy) check.fail("this barostat conserves nothing. A piston does.");
    return (bath?.energy?.() ?? 0) + (barostat?.energy?.() ?? 0) + (hold?.energy ?? 0);
  }
}
