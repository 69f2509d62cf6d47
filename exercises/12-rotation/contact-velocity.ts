// Lecture 12, exercise 1: the velocity at the contact.
// Replace what throws, save, and run `await check("12/contact-velocity")` in the notebook.
// A Ball has a `position`, a `velocity` and a `spin`, which are lists, and a `mass` and a `radius`.
import type { Ball } from "../collisions.js";

/**
 * The velocity of a's surface relative to b's, where these two spheres touch. All vectors are 3D.
 */
export function contactVelocity(a: Ball, b: Ball): number[] {
  throw new Error("not started");
}

/**
 * The part of the 3D vector `u` that lies across the unit vector `n`.
 */
export function tangentialPart(u: number[], n: number[]): number[] {
  throw new Error("not started");
}
