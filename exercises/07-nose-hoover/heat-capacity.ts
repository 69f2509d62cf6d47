// Lecture 07, exercise 3: C_V from fluctuations. Boltzmann's constant is 1.
// Replace what throws, save, and run `await check("07/heat-capacity")` in the notebook.
import type { Estimate } from "statphys/stats";

/**
 * The heat capacity for each atom, with its standard error, from a long series of the total energy of
 * `count` atoms in a heat bath at the temperature `T`. Successive energies are correlated.
 * You may use `mean` and `estimate` from "statphys/stats".
 */
export function capacityPerAtom(energies: number[], T: number, count: number): Estimate {
  throw new Error("not started");
}
