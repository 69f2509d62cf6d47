// Lecture 01, exercise 2: Lennard-Jones with a smooth end; σ = ε = 1.
// Replace what throws, save, and run `await check("01/force-shift")` in the notebook.

/**
 * The energy u(r) − u(r_c) − (r − r_c) u′(r_c) of a pair, with u = 4(r⁻¹² − r⁻⁶) and r_c = `cutoff`.
 * It is 0 beyond the cutoff. `r2` is the squared distance.
 */
export function energy(r2: number, cutoff: number): number {
  throw new Error("not started");
}

/**
 * Minus the slope of that energy, divided by r. Times the vector rᵢ − rⱼ, this is the force on i.
 * It too is 0 beyond the cutoff.
 */
export function forceOverDistance(r2: number, cutoff: number): number {
  throw new Error("not started");
}
