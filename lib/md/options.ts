import type { Box } from "../core/box.js";
import { unchangeable } from "../core/settable.js";
import type { Particles } from "../core/state.js";
import type { Validator } from "../core/validate.js";
import type { WarningListener } from "../core/warnings.js";
import type { Backend } from "../core/webassembly.js";
import type { Barostat } from "./barostats/barostat.js";
import type { Constraints } from "./constraints/constraints.js";
import { checkPotential, type PairPotential } from "./potentials/potential.js";
import type { SpringOptions } from "./interactions/springs.js";
import type { Thermostat } from "./thermostats/thermostat.js";

export interface MolecularDynamicsOptions {
  /** It acts between all atoms but those that a spring or a constraint joins. */
  potential: PairPotential;
  /** Bonds that vibrate. */
  springs?: SpringOptions;
  /** Distances that stay fixed: `rigidBonds`, or `rigidMolecules` from `statphys/rigid`. */
  constraints?: Constraints;
  /** Without one, the energy is constant. */
  thermostat?: Thermostat;
  /** Without one, the volume is constant. */
  barostat?: Barostat;
  /**
   * For a lone cluster or molecule: holds its angular momentum at zero, and takes its rotations out
   * of f. It needs that under every thermostat but `andersen`. Default false.
   */
  zeroAngularMomentum?: boolean;
  /** The time step. Default 0.005, which suits a Lennard-Jones liquid in reduced units. */
  dt?: number;
  /** The margin of the neighbour list. It affects the speed only. Default 0.15 × cutoff. */
  skin?: number;
  /** By default `lennardJones` runs in WebAssembly. All other potentials run in TypeScript. */
  backend?: Backend;
  /** Is told when the results are in doubt. By default the console is. */
  onWarning?: WarningListener;
}

export const START_ANEW =
  "Go on with new MolecularDynamics(md.particles, { ...md.options, /* what is to change */ }).";

/** A copy that answers every change. The parts in it are the user's own objects. */
export function shownOptions(
  options: MolecularDynamicsOptions,
): Readonly<MolecularDynamicsOptions> {
  const owner = "MolecularDynamics.options";
  const copy = { ...options };
  if (copy.springs) {
    copy.springs = unchangeable(
      { ...copy.springs },
      `${owner}.springs`,
      "Change those in md.springs.",
    );
  }
  return unchangeable(copy, owner, START_ANEW);
}

export function checkCutoff(check: Validator, cutoff: number, box: Box): void {
  const half = Math.min(...box) / 2;
  if (cutoff <= half) return;
  check.fail(
    `the cutoff ${cutoff} is over half the shortest side of the box ` +
      `(${half.toPrecision(4)}), so a particle would feel two images of another. ` +
      "Use more particles or a shorter cutoff.",
  );
}

export function checkOptions(
  check: Validator,
  options: MolecularDynamicsOptions,
  { box, walls }: Particles,
): void {
  check.options(options, [
    "potential",
    "springs",
    "constraints",
    "thermostat",
    "barostat",
    "zeroAngularMomentum",
    "dt",
    "skin",
    "backend",
    "onWarning",
  ]);
  if (walls.includes(true)) check.fail("the box has walls. Leave them out: it must be periodic.");
  if (box.length === 1) check.fail("the box has one side. Give it two or three.");
  const { potential, constraints, thermostat, barostat } = options;
  checkPotential(check, "potential", potential);
  checkCutoff(check, potential.cutoff, box);
  if (constraints !== undefined) {
    const isConstraints =
      typeof constraints?.apply === "function" && !(constraints instanceof Function);
    check.expect(isConstraints, "constraints", constraints, "such as rigidBonds({ … }) makes");
  }
  // Both kinds have a couple(). Only a thermostat says whether it conserves momentum.
  if (thermostat !== undefined) {
    const isThermostat =
      typeof thermostat?.couple === "function" && typeof thermostat.conservesMomentum === "boolean";
    check.expect(isThermostat, "thermostat", thermostat, "a thermostat such as bussi({ … })");
  }
  if (barostat !== undefined) {
    const isBarostat = typeof barostat?.couple === "function" && !("conservesMomentum" in barostat);
    check.expect(isBarostat, "barostat", barostat, "piston({ … }) or berendsenBarostat({ … })");
  }
  if (check.boolean("zeroAngularMomentum", options.zeroAngularMomentum ?? false)) {
    const mend = "Leave out zeroAngularMomentum.";
    if (barostat) check.fail(`a barostat needs a system that fills its box. ${mend}`);
    if (thermostat?.conservesMomentum === false) {
      check.fail(`this thermostat pushes single atoms, and so samples every rotation. ${mend}`);
    }
  }
}
