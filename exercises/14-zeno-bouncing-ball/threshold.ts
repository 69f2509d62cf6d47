// Lecture 14, exercise 3: the threshold of collapse.
// Replace what throws, save, and run `await check("14/threshold")` in the notebook.
// You may import `HardSpheres` and `InelasticCollapse` from "statphys/events".

/**
 * The restitution below which three rods can collapse, if the outer two have the mass 1 and the
 * middle one has `middleMass`, between 0.05 and 1. It must be right to 10 %.
 *
 * Derive it as the lecture did, or find it by simulation: let the outer rods close in on the middle
 * one, and narrow down the restitution at which the run stops ending in a collapse.
 */
export function threshold(middleMass: number): number {
  throw new Error("not started");
}
