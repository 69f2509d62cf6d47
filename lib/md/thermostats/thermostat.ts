import type { Particles } from "../../core/state.js";
import type { Recipe } from "../recipe.js";
import type { Settings } from "../settings.js";

/** What a thermostat is told about the system that it acts on. */
export interface ThermalSystem {
  readonly particles: Particles;
  readonly degreesOfFreedom: number;
  readonly dt: number;
  /** The number of steps completed. */
  readonly step: number;
  /** The groups of atoms that constraints tie together. A free atom is a group of one. */
  molecules(): (readonly number[])[];
  /** Removes the motion that constraints forbid. Call it after any change but a common scaling. */
  constrainVelocities(): void;
}

/** A thermostat at work on one system. It may change the velocities. */
export interface Coupling {
  beforeStep?(): void;
  /** Takes the place of each half kick, v ← v + a dt. The accelerations obey the constraints. */
  kick?(accelerations: Float64Array, dt: number): void;
  afterStep(): void;
  /** The energy that the bath has taken so far. Added to the system's, it is conserved. */
  energy?(): number;
}

/** A recipe for a heat bath. It holds no state, so one thermostat can serve many simulations. */
export interface Thermostat {
  /** False if the bath pushes the centre of mass about, which gives the system d more degrees. */
  readonly conservesMomentum: boolean;
  /** Its temperature, if it samples the canonical ensemble. Only then can it go with a piston. */
  readonly canonicalAt?: number;
  couple(system: ThermalSystem): Coupling;
  readonly recipe?: Recipe;
}

/** One of the library's. A change of its settings reaches every simulation that uses it. */
export type AdjustableThermostat = Thermostat & Omit<Settings, "pressure" | "compressibility">;
