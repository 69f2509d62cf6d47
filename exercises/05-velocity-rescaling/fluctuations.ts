// Lecture 05, exercise 3: put a thermostat to the test. Boltzmann's constant is 1.
// Replace the lines that throw, save, and run `await check("05/fluctuations")` in the notebook.
//
// `temperatures` is the instantaneous temperature of a system with `f` degrees of freedom, at equal
// intervals and in equilibrium. There are at least 20,000 samples. They may be correlated, with a
// correlation time of up to 20 samples. The thermostat's T is not given: use the mean.
// You may import `mean`, `variance` and `estimate` from "statphys/stats".
import type { Estimate } from "statphys/stats";

/**
 * The measured variance of the temperature over the variance that the canonical ensemble demands.
 * Return `{ mean, error }`: that ratio, and its standard error, which must allow for correlation.
 */
export function varianceRatio(temperatures: number[], f: number): Estimate {
  throw new Error("not started");
}

/** Whether the fluctuations are canonical, as far as four standard errors of that ratio can tell. */
export function isCanonical(temperatures: number[], f: number): boolean {
  throw new Error("not started");
}
