import type { Recipe } from "../recipe.js";
import type { Settings } from "../settings.js";
import type { Thermostat } from "../thermostats/thermostat.js";

/** What a barostat is told about its system, which it sees as the molecules' centres of mass. */
export interface CompressibleSystem {
  readonly dimension: number;
  readonly dt: number;
  readonly thermostat: Thermostat | undefined;
  /** Of the centres. */
  readonly degreesOfFreedom: number;
  volume(): number;
  pressure(): number;
  /** Of the centres. */
  kineticEnergy(): number;
  /** Multiplies the velocities of the centres by `factor`. */
  scaleVelocities(factor: number): void;
}

/** A barostat at work on one system. */
export interface BarostatCoupling {
  /** Is called as each step begins. Returns d ln L/dt, the rate at which all lengths grow in it. */
  beforeStep(): number;
  afterStep?(): void;
  /** The energy of the barostat, with PV. Added to the system's, it is conserved. */
  energy?(): number;
}

/** A recipe for a box that changes its size, but not its shape. It holds no state. */
export interface Barostat {
  couple(system: CompressibleSystem): BarostatCoupling;
  readonly recipe?: Recipe;
}

/** One of the library's. A change of its settings reaches every simulation that uses it. */
export type AdjustableBarostat = Barostat & Pick<Settings, "pressure" | "tau" | "compressibility">;
