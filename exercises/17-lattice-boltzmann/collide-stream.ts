// Lecture 17, exercise 2: the two halves of a step, on a lattice sites[y][x][k].
// The populations are in the order of the first exercise, and you may import it from "./equilibrium.js".
// Replace what throws, save, and run `await check("17/collide-stream")` in the notebook.

/**
 * The nine populations of one site after a BGK collision with the relaxation time `tau`, towards the
 * equilibrium of the first exercise.
 */
export function collide(f: number[], tau: number): number[] {
  throw new Error("not started");
}

/**
 * A new lattice, in which every population has moved one step along its velocity. The box is periodic.
 * A population that would enter a site where `solid[y][x]` is true bounces back: it ends on its own site,
 * with the opposite velocity. What the solid sites hold does not matter.
 */
export function stream(sites: number[][][], solid: boolean[][]): number[][][] {
  throw new Error("not started");
}
