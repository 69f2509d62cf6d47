import { fixed, settable } from "../core/settable.js";
import { Validator } from "../core/validate.js";
import { SOUND_SPEED } from "./d2q9.js";
import { checkSpeed } from "./speed-limit.js";

export interface UnitOptions {
  /** A length of the flow, such as a diameter, and the number of `sites` that it is to span. */
  length: number;
  sites: number;
  /** A speed of the flow, and what it is to be on the lattice: `latticeSpeed`, by default 0.05. */
  speed: number;
  latticeSpeed?: number;
  kinematicViscosity: number;
  /** Default 1. */
  density?: number;
}

/** The powers of length, time and density. A force and a torque are for each unit of depth. */
const DIMENSIONS = {
  length: [1, 0, 0],
  time: [0, 1, 0],
  frequency: [0, -1, 0],
  velocity: [1, -1, 0],
  acceleration: [1, -2, 0],
  kinematicViscosity: [2, -1, 0],
  density: [0, 0, 1],
  pressure: [2, -2, 1],
  force: [3, -2, 1],
  torque: [4, -2, 1],
} as const;

const OPTIONS = [
  "length",
  "sites",
  "speed",
  "latticeSpeed",
  "kinematicViscosity",
  "density",
] as const;

export type Quantity = keyof typeof DIMENSIONS;

export interface LatticeUnits {
  /** The spacing and the time step, in physical units. */
  readonly dx: number;
  readonly dt: number;
  /** The relaxation time that gives the same Reynolds number. */
  readonly tau: number;
  readonly reynolds: number;
  /** On the lattice, where it is only a source of error. */
  readonly mach: number;
  toLattice(quantity: Quantity, value: number): number;
  toPhysical(quantity: Quantity, value: number): number;
}

/** The units in which a physical flow fits on the lattice: Δx = L/N, and Δt = Δx u_lattice/u. */
export function latticeUnits(options: UnitOptions): LatticeUnits {
  const check = new Validator("latticeUnits");
  check.options(options, OPTIONS);
  const length = check.positive("length", options.length);
  const speed = check.positive("speed", options.speed);
  const viscosity = check.positive("kinematicViscosity", options.kinematicViscosity);
  const density = check.positive("density", options.density ?? 1);
  const latticeSpeed = check.positive("latticeSpeed", options.latticeSpeed ?? 0.05);
  checkSpeed(check, "latticeSpeed", latticeSpeed);
  const dx = length / check.positive("sites", options.sites);
  const dt = (dx * latticeSpeed) / speed;
  const unitOf = (quantity: Quantity): number => {
    const [l, t, d] =
      DIMENSIONS[check.oneOf("the quantity", quantity, Object.keys(DIMENSIONS) as Quantity[])];
    return dx ** l * dt ** t * density ** d;
  };
  const units: LatticeUnits = {
    dx,
    dt,
    tau: 0.5 + (3 * viscosity) / unitOf("kinematicViscosity"),
    reynolds: (speed * length) / viscosity,
    mach: latticeSpeed / SOUND_SPEED,
    toLattice: (quantity, value) => check.finite("the value", value) / unitOf(quantity),
    toPhysical: (quantity, value) => check.finite("the value", value) * unitOf(quantity),
  };
  const names = [...OPTIONS, "dx", "dt", "tau", "reynolds", "mach"];
  return settable(units, "latticeUnits", Object.fromEntries(names.map((name) => [name, fixed])));
}
