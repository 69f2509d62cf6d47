// Lecture 09, exercise 3: κ = −(∂V/∂P)/V in two ways. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("09/compressibility")` in the notebook.

/**
 * κ from a long series of the volume under a piston, at the temperature `T`.
 */
export function fromFluctuations(volumes: number[], T: number): number {
  throw new Error("not started");
}

/**
 * κ at `pressures[index]`, to 3 %, from an isotherm: the exact `densities` at evenly spaced, rising
 * `pressures`. The isotherm is curved, and the index is neither the first nor the last.
 */
export function fromIsotherm(pressures: number[], densities: number[], index: number): number {
  throw new Error("not started");
}
