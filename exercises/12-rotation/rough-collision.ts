// Lecture 12, exercise 2: the rough collision.
// Replace what throws, save, and run `await check("12/rough-collision")` in the notebook.
// A Ball has a `position`, a `velocity` and a `spin`, which are lists, and a `mass` and a `radius`.
// You may import your answer to exercise 1 from "./contact-velocity.js".
import type { Ball } from "../collisions.js";

/**
 * Changes the velocities and spins of two uniform spheres (I = ⅖mR²) that touch and approach.
 * The normal part of the contact velocity is reversed, and its tangential part is multiplied by `et`,
 * from 1 (smooth) to −1 (perfectly rough). The spheres may differ in mass and radius.
 */
export function collide(a: Ball, b: Ball, et: number): void {
  throw new Error("not started");
}
