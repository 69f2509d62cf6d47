// Lecture 16, exercise 1: a sphere in a fluid, whose `viscosity` is the dynamic one.
// Replace what throws, save, and run `await check("16/drag")` in the notebook.
import type { Fluid } from "statphys/fluids";

/**
 * The force [x, y, z] on a sphere that moves at `velocity` through a fluid at rest. The drag coefficient
 * is (24/Re)(1 + 0.15 Re^0.687) up to Re = 1000, and 0.44 above. The velocity may be zero.
 */
export function drag(velocity: number[], diameter: number, fluid: Fluid): number[] {
  throw new Error("not started");
}
