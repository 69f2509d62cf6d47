import type { Cell } from "./cell.js";

/** One atom as a file gives it. Its vectors have three components, whatever the dimension. */
export interface Atom {
  readonly lineNumber: number;
  /** Measured from the corner of our box. */
  position: number[];
  id?: number;
  species?: string;
  velocity?: number[];
  mass?: number;
  radius?: number;
  spin?: number[];
  /** An angle or a quaternion. */
  orientation?: number[];
}

/** What every reader makes of one frame, before it becomes a state of particles. */
export interface Snapshot {
  readonly atoms: readonly Atom[];
  readonly cell: Cell;
  readonly dimension: number;
  readonly time?: number;
  readonly step?: number;
  readonly unordered?: boolean;
  readonly folded?: boolean;
}
