// Lecture 13, exercise 3: Haff's law, T(t) = T₀/(1 + t/τ)².
// Replace what throws, save, and run `await check("13/cooling-time")` in the notebook.
// You may import `fitLine` from "statphys/stats".

/**
 * The τ of a uniform gas of smooth grains, each of which collides at the `rate` ω₀ at the start.
 */
export function predictCoolingTime(dimension: number, restitution: number, rate: number): number {
  throw new Error("not started");
}

/**
 * The τ of a measured cooling curve, to 5 %. The times start at 0, and end between 2τ and 5τ.
 * T₀ need not be 1, and the temperatures have noise of about a percent.
 */
export function measureCoolingTime(times: number[], temperatures: number[]): number {
  throw new Error("not started");
}
