// Lecture 04, exercise 3: how fast a spin about the middle axis goes wrong.
// Replace what throws, save, and run `await check("04/flip")` in the notebook.

/**
 * The rate γ at which a small wobble grows, as exp(γt), when a free body spins at the rate `omega` > 0
 * about its middle axis. The three principal `moments` are different, and come in any order.
 */
export function growthRate(moments: number[], omega: number): number {
  throw new Error("not started");
}

/**
 * That rate as measured, to 3 %. `wobble[n]` is the share of the angular momentum that is off the middle
 * axis at `times[n]`. It starts near 10⁻⁷, needs a moment to settle into exponential growth, rises to
 * about 1 as the body flips, and then falls and rises again.
 */
export function measureGrowth(times: number[], wobble: number[]): number {
  throw new Error("not started");
}
