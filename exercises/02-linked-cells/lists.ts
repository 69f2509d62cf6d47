// Lecture 02, exercise 1: FIRST and LIST, in 1, 2 or 3 dimensions.
// Replace what throws, save, and run `await check("02/lists")` in the notebook.
import type { Particles } from "statphys/core";

/**
 * Sorts the particles into `cells[k]` equal cells along each axis k of their periodic box, whose sides
 * may differ. A particle outside the box counts where its image inside is. The cell at the place
 * (cx, cy, cz) has the number cx + cells[0] × (cy + cells[1] × cz). It includes its lower faces,
 * and not its upper ones.
 *
 * `first[c]` is a particle of cell c, and `list[i]` the one after particle i, in any order. An empty
 * cell and the end of a chain are −1.
 */
export function buildLists(
  particles: Particles,
  cells: number[],
): { first: number[]; list: number[] } {
  throw new Error("not started");
}
