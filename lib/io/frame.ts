import type { Particles } from "../core/state.js";

/** A state of particles, with whatever else its file says about it. */
export interface Frame extends Particles {
  /** A name for each particle: an element, a label, or a LAMMPS type such as "1". */
  readonly species?: readonly string[];
  readonly time?: number;
  readonly step?: number;
  /** Where LAMMPS had the lower corner of the box. Add it to a position to get LAMMPS's back. */
  readonly origin?: readonly number[];
}
