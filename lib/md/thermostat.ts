import type { Particles } from "../core/state.js";

/** What a thermostat is told about the system that it acts on. */
export interface ThermalSystem {
  readonly particles: Particles;
  readonly degreesOfFreedom: number;
  readonly dt: number;
  /** The number of steps completed. */
  readonly step: number;
}

/** A thermostat at work on one system. It may change the velocities. */
export interface Coupling {
  beforeStep?(): void;
  afterStep(): void;
  /** The energy that the bath has taken so far. Added to the system's, it is conserved. */
  energy?(): number;
}

/** A recipe for a heat bath. It holds no state, so one thermostat can serve many simulations. */
export interface Thermostat {
  /** False if the bath pushes the centre of mass about, which gives the system d more degrees. */
  readonly conservesMomentum: boolean;
  couple(system: ThermalSystem): Coupling;
}
