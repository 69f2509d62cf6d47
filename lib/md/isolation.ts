// A system that does not reach across its periodic box feels no torque, and so keeps its angular
// momentum L. That takes degrees of freedom from the heat, and no scaling of the velocities mends it.
import { thermalEnergy } from "../core/kinetics.js";
import { rotationAxes } from "../core/state.js";
import type { Validator } from "../core/validate.js";
import type { Warnings } from "../core/warnings.js";
import { removeRotation, rotationalDegrees } from "./angular-momentum.js";
import type { Mechanics } from "./mechanics.js";

/** Holds L at zero. */
export class RotationHold {
  /** What holding has taken since the start. */
  energy = 0;
  private mostKinetic = 0;

  constructor(
    check: Validator,
    private readonly system: Mechanics,
    private readonly warnings: Warnings,
    hasThermostat: boolean,
  ) {
    if (system.clusters().wraps) {
      check.fail(
        "zeroAngularMomentum is for a lone cluster or molecule, but these atoms reach across the " +
          "periodic box, where nothing conserves it. Leave it out, or use a larger box.",
      );
    }
    this.settle();
    const { particles, field, degreesOfFreedom } = system;
    // What neither bonds nor pair forces hold in shape.
    const hinges = degreesOfFreedom - field.springs.all.length;
    if (hasThermostat && field.potential.cutoff === 0 && hinges > 0 && particles.count > 3) {
      warnings.give(
        "hinges",
        "At zero angular momentum each shape has the further weight 1/√det I, which makes an ideal " +
          "chain's R² too small: in space by a third. For canonical shapes, use andersen instead.",
      );
    }
  }

  /** Makes the cluster whole, and stops its rotation. Returns the energy that it has taken. */
  settle(): number {
    const { system } = this;
    const clusters = system.clusters();
    if (!clusters.wraps) system.particles.positions.set(clusters.wholePositions());
    if (system.field.isStale) system.field.compute();
    return removeRotation(system.particles);
  }

  /** Forces between the atoms leave only rounding to remove, unless they act through a side. */
  afterStep(): void {
    const { particles } = this.system;
    this.mostKinetic = Math.max(this.mostKinetic, thermalEnergy(particles));
    const taken = removeRotation(particles);
    this.energy += taken;
    if (taken <= 1e-16 * this.mostKinetic) return;
    const clusters = this.system.clusters();
    const isWhole = clusters.wholePositions().every((x, n) => x === particles.positions[n]);
    if (isWhole && !clusters.wraps) return; // all of K is rounding
    this.energy += this.settle();
    this.warnings.give(
      "torque",
      "Atoms have met across the periodic box, which exerts a torque. zeroAngularMomentum then " +
        "moves them to their nearest images, and takes energy. Use a larger box, or andersen.",
    );
  }
}

/** Steps between two looks at a system. One that fills its box gets ten times as many. */
const INTERVAL = 500;

/** So many looks in a row tell a cluster from a chance meeting in a gas. */
const LASTING = 8;

const MENDS = "Set zeroAngularMomentum: true; or, for canonical shapes, use andersen.";

/** Warns of a system that keeps its L while f does not allow for that. */
export class IsolationAlarm {
  private nextStep = 0;
  private looksAlone = 0;

  constructor(
    private readonly system: Mechanics,
    private readonly warnings: Warnings,
    private readonly hasThermostat: boolean,
  ) {}

  look(step: number): void {
    if (step < this.nextStep) return;
    const { particles, field, degreesOfFreedom: f } = this.system;
    const clusters = this.system.clusters();
    const isAlone = !clusters.wraps && clusters.largest >= Math.max(2, 0.75 * particles.count);
    this.nextStep = step + (clusters.wraps ? 10 : 1) * INTERVAL;
    this.looksAlone = isAlone ? this.looksAlone + 1 : 0;
    if (field.potential.cutoff === 0 && clusters.count > 1) return this.lookAtIdeal(clusters.count);
    if (!isAlone) return;

    const kinetic = thermalEnergy(particles);
    const isBound =
      this.system.clusters(false).count === 1 ||
      (clusters.count === 1 && kinetic + field.energy() < 0);
    if (!isBound && this.looksAlone < LASTING) return;
    const positions = clusters.wholePositions();
    const share =
      removeRotation({ ...particles, positions, velocities: particles.velocities.slice() }) /
      kinetic;
    const held = rotationalDegrees(particles, f);
    // A lone rigid body has nothing but its rotation; in a large cluster, a slow one does not matter.
    if (held === f || (held < 0.005 * f && !(share > 0.05))) return;
    const effect = this.hasThermostat
      ? "A thermostat that scales velocities then gives the wrong temperature, or spins it up."
      : "Its temperature is then not 2K/f.";
    this.warn(
      `The atoms form a lone cluster or molecule, which keeps its angular momentum: heat reaches ` +
        `only ${f - held} of its ${f} degrees of freedom. ${effect} ${MENDS}`,
    );
  }

  /** Without pair forces each molecule is alone for ever. That matters if it can change its shape. */
  private lookAtIdeal(molecules: number): void {
    const { particles, degreesOfFreedom } = this.system;
    const { dimension } = particles;
    this.nextStep = Infinity;
    const rigid = molecules * (dimension + rotationAxes(dimension));
    if (!this.hasThermostat || degreesOfFreedom + dimension <= rigid) return;
    this.warn(
      "Without a pair potential the molecules never meet, so each keeps its own angular momentum, " +
        "and a thermostat that scales velocities cannot give them canonical shapes. Use andersen.",
    );
  }

  private warn(message: string): void {
    this.nextStep = Infinity;
    this.warnings.give("isolation", message);
  }
}
