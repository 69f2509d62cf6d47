import { fccLattice } from "statphys/core";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { median, REPEATS } from "./median.js";

/** The usual Lennard-Jones melt: fcc at ρ = 0.8442 and T = 1.44, cut at 2.5, with Δt = 0.005. */
export function melt() {
  const rows = {};
  for (const [cells, steps] of [
    [4, 4000],
    [10, 300],
    [20, 30],
  ]) {
    const start = fccLattice({ cells, density: 0.8442, temperature: 1.44 });
    const md = new MolecularDynamics(start, { potential: lennardJones() });
    md.run({ steps });
    const rates = Array.from({ length: REPEATS }, () => {
      const before = performance.now();
      md.run({ steps });
      return (start.count * steps) / (performance.now() - before) / 1000;
    });
    rows[`${start.count} atoms`] = { "million atom-steps / s": +median(rates).toFixed(2) };
  }
  return rows;
}
