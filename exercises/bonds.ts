// Inputs for the checks on molecules. There is nothing here for you to edit.
import { createParticles, type Random } from "statphys/core";
import { rigidBonds } from "statphys/md";

/** A vector of this length, in any direction. */
export function randomVector(random: Random, dimension: number, length: number): number[] {
  const direction = Array.from({ length: dimension }, () => random.normal());
  return direction.map((x) => (length * x) / Math.hypot(...direction));
}

/** Each atom, moved by `distance`. */
export function moved(atoms: number[][], distance: number, random: Random): number[][] {
  return atoms.map((atom) =>
    randomVector(random, atom.length, distance).map((x, k) => x + atom[k]),
  );
}

/** Where the library's SHAKE puts atoms that were headed from `before` to `after`; flat. */
export function constrained(
  before: number[][],
  after: number[][],
  mass: number[],
  pairs: number[][],
): number[] {
  const positions = before.flat();
  const velocities = after.flat().map((x, n) => x - positions[n]);
  const atoms = createParticles({ box: before[0].map(() => 100), positions, velocities, mass });
  rigidBonds({ pairs, tolerance: 1e-13 }).apply(atoms).drift(1);
  return Array.from(atoms.positions);
}

/** The rows of an answer in one list. Anything else stays as it is, for the feedback to show. */
export function flat(rows: unknown): unknown {
  return Array.isArray(rows)
    ? rows.flatMap((row: ArrayLike<number>) => Array.from(row ?? []))
    : rows;
}
