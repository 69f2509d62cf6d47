import type { Line } from "./text/lines.js";

export const AXES = ["x", "y", "z"] as const;

/** A rectangular box as a file gives it, always with three axes. */
export interface Cell {
  /** Zero where the file gives no length. */
  readonly sides: readonly number[];
  readonly walls: readonly boolean[];
  readonly origin?: readonly number[];
  /** As in a state of particles. Only our own files have it. */
  readonly madeUpBox?: readonly number[];
}

export const NO_CELL: Cell = { sides: [0, 0, 0], walls: [false, false, false] };

/** A box built from angles keeps a trace of cos 90° ≈ 6 × 10⁻¹⁷, which is no tilt. */
const ROUNDING = 1e-12;

export function refuseTilt(line: Line, tilt: number, side: number): void {
  if (Math.abs(tilt) <= ROUNDING * Math.abs(side)) return;
  line.fail(
    `the box is triclinic or turned: an edge leans ${tilt} off its axis, and ours lie along x, y and z. ` +
      "Convert the system to a rectangular cell first.",
  );
}

/** The length of an edge vector, which has to point along its own axis. */
export function edgeLength(line: Line, edge: readonly number[], axis: number): number {
  edge.forEach((component, k) => k !== axis && refuseTilt(line, component, edge[axis]));
  if (edge[axis] < 0) {
    line.fail(`the box is ${edge[axis]} long along ${AXES[axis]}. Make its sides positive.`);
  }
  return edge[axis];
}

/** The lower end and the length of one side, from the first two words of a LAMMPS line. */
export function readBounds(line: Line, axis: number): { low: number; side: number } {
  const low = line.real(`${AXES[axis]}lo`, line.words[0]);
  const high = line.real(`${AXES[axis]}hi`, line.words[1]);
  const side = high - low;
  // Only z may be flat, as it is in some files of two-dimensional systems.
  if (!Number.isFinite(side) || side < 0 || (side === 0 && axis < 2)) {
    line.fail(
      `the box runs from ${low} to ${high} along ${AXES[axis]}. Give it a positive length.`,
    );
  }
  return { low, side };
}
