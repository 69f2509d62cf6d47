import { estimate, mean, type Estimate } from "statphys/stats";

export function capacityPerAtom(energies: number[], T: number, count: number): Estimate {
  const centre = mean(energies);
  const terms = energies.map((E) => (E - centre) ** 2 / (count * T * T));
  return { mean: mean(terms), error: estimate(terms).error };
}
