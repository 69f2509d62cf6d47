// Lecture 13, exercise 1: the inelastic collision.
// Replace what throws, save, and run `await check("13/inelastic-rule")` in the notebook.
// A Ball has a `position`, a `velocity` and a `spin`, which are lists, and a `mass` and a `radius`.
import type { Ball } from "../collisions.js";

/**
 * Changes the velocities and spins of two uniform disks (I = ½mR²) that touch and approach.
 * They may differ in mass and radius. A disk's spin is a list of one number, positive anticlockwise.
 *
 * `r` is the energy ratio: dropped on this material, a disk comes back to r times its height.
 * The tangential part of the contact velocity is multiplied by `et`, where 1 is smooth.
 */
export function collide(a: Ball, b: Ball, r: number, et: number): void {
  throw new Error("not started");
}
