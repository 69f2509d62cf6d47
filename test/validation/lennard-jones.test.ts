import { fccLattice } from "statphys/core";
import { lennardJonesLiquid } from "statphys/literature";
import { bussi, lennardJones, MolecularDynamics, rescaling } from "statphys/md";
import { estimate, estimateVariance } from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../helpers/seed.js";

const N = 500;
const perParticle = ({ mean, error }) => ({ mean: mean / N, error: error / N });

function liquid(density, temperature, potential, steps) {
  const start = fccLattice({ cells: 5, density, temperature: 3, seed: SEED });
  const melt = new MolecularDynamics(start, {
    potential,
    thermostat: rescaling({ temperature: 3 }),
    dt: 0.002,
  });
  melt.run({ steps: 2000 });
  const md = new MolecularDynamics(melt.particles, {
    potential,
    thermostat: bussi({ temperature, tau: 0.1, seed: SEED }),
    dt: 0.004,
  });
  md.run({ steps: 4000 });
  return md.run({ steps, every: 10, record: ["potentialEnergy", "totalEnergy", "pressure"] });
}

test("the cut and shifted liquid has the energy, pressure and heat capacity of Thol et al.", () => {
  const { density, temperature, cutoff, energy, pressure, heatCapacity } = lennardJonesLiquid;
  const series = liquid(density, temperature, lennardJones({ cutoff }), 80_000);
  const ours = [
    perParticle(estimate(series.totalEnergy)),
    estimate(series.pressure),
    perParticle(estimateVariance(series.totalEnergy)),
  ];
  console.log("E/N, P, Cv/N:", ours);
  // The three missing degrees of freedom are worth 1.5T/N of energy and ρT/N of pressure.
  expect(ours[0]).toAgreeWith(energy - (1.5 * temperature) / N);
  expect(ours[1]).toAgreeWith(pressure - (density * temperature) / N);
  expect(ours[2]).toAgreeWith(heatCapacity);
  expect(ours[1].error).toBeLessThan(0.01);
});

// NIST Standard Reference Simulation Website: Monte Carlo of 500 atoms, cut at 3, with tail corrections.
test("the liquid at T = 0.85 and ρ = 0.86 has NIST's energy and pressure", () => {
  const series = liquid(0.86, 0.85, lennardJones({ cutoff: 3, tailCorrection: true }), 40_000);
  const ours = [perParticle(estimate(series.potentialEnergy)), estimate(series.pressure)];
  console.log("U/N, P:", ours);
  const withTheirs = ({ mean, error }, theirs) => ({ mean, error: Math.hypot(error, theirs) });
  expect(withTheirs(ours[0], 0.00238)).toAgreeWith(-6.0305);
  expect(withTheirs(ours[1], 0.0136)).toAgreeWith(1.266 - (0.86 * 0.85) / N);
});
