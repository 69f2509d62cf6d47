import type { Particles } from "./state.js";

/** A state of particles, with whatever else its file says about it. */
export interface Frame extends Particles {
  /** A name for each particle: an element, a label, or a LAMMPS type such as "1". */
  readonly species?: readonly string[];
  readonly time?: number;
  readonly step?: number;
  /** Where LAMMPS had the lower corner of the box. Add it to a position to get LAMMPS's back. */
  readonly origin?: readonly number[];
  /** The number by which the file knows each atom in all its frames. */
  readonly ids?: readonly number[];
  /** Set for a dump without ids, whose atoms may change places from one frame to the next. */
  readonly unordered?: boolean;
  /** Set for a dump whose positions are folded into the box, with no image flags to undo that. */
  readonly folded?: boolean;
}
