import type { Particles } from "../../core/state.js";
import type { Bond } from "../interactions/bonds.js";

/** A vector with few entries that are not zero, by their index. */
type Sparse = Map<number, number>;

/**
 * A bond of one whole molecule whose gradient is a combination of the others', if there is one. It
 * would be counted as a constraint without being one, and its multiplier would be undetermined.
 * The method is Gaussian elimination.
 */
export function redundantBond(
  { box, dimension, positions }: Particles,
  bonds: readonly Bond[],
): Bond | undefined {
  const atoms = new Set(bonds.flatMap(({ i, j }) => [i, j]));
  if (bonds.length < atoms.size) return undefined; // no loops
  const earlier: { row: Sparse; pivot: number; value: number }[] = [];
  for (const bond of bonds) {
    const row: Sparse = new Map();
    box.forEach((_, k) => {
      const [a, b] = [dimension * bond.i + k, dimension * bond.j + k];
      const along = (positions[a] - positions[b]) / bond.length;
      row.set(a, along).set(b, -along);
    });
    for (const other of earlier) {
      const share = (row.get(other.pivot) ?? 0) / other.value;
      if (share === 0) continue;
      for (const [n, entry] of other.row) row.set(n, (row.get(n) ?? 0) - share * entry);
      row.delete(other.pivot);
    }
    const [pivot, value] = [...row].reduce(
      (most, entry) => (Math.abs(entry[1]) > Math.abs(most[1]) ? entry : most),
      [0, 0],
    );
    if (Math.abs(value) < 1e-6) return bond;
    earlier.push({ row, pivot, value });
  }
  return undefined;
}
