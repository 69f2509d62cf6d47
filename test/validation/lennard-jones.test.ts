import { fccLattice } from "statphys/core";
import { lennardJonesIsotherm, lennardJonesLiquid } from "statphys/literature";
import { heatCapacity, lennardJones, MolecularDynamics, noseHoover, piston } from "statphys/md";
import { rescaling } from "statphys/md";
import { estimate } from "statphys/stats";
import { expect, test } from "vitest";
import { SEED } from "../helpers/seed.js";

const N = 500;
const perParticle = ({ mean, error }) => ({ mean: mean / N, error: error / N });

function liquid({ density, temperature }, options, steps) {
  const start = fccLattice({ cells: 5, density, temperature: 3, seed: SEED });
  const melt = new MolecularDynamics(start, {
    potential: options.potential,
    thermostat: rescaling({ temperature: 3 }),
    dt: 0.002,
  });
  melt.run({ steps: 2000 });
  const cool = new MolecularDynamics(melt.particles, {
    potential: options.potential,
    thermostat: rescaling({ temperature }),
  });
  cool.run({ steps: 500 });
  const thermostat = noseHoover({ temperature, tau: 0.1 });
  const md = new MolecularDynamics(cool.particles, { ...options, thermostat, dt: 0.004 });
  md.run({ steps: 2500 });
  const record = ["potentialEnergy", "totalEnergy", "pressure", "density"];
  return md.run({ steps, every: 10, record });
}

const { density, temperature, cutoff, energy, pressure } = lennardJonesLiquid;
const potential = lennardJones({ cutoff });

test("the cut and shifted liquid has the energy, pressure and heat capacity of Thol et al.", () => {
  const { totalEnergy, ...series } = liquid(lennardJonesLiquid, { potential }, 60_000);
  const ours = [
    perParticle(estimate(totalEnergy)),
    estimate(series.pressure),
    perParticle(heatCapacity({ totalEnergy, temperature })),
  ];
  console.log("E/N, P, Cv/N:", ours);
  // The three missing degrees of freedom are worth 1.5T/N of energy and ρT/N of pressure.
  expect(ours[0]).toAgreeWith(energy - (1.5 * temperature) / N);
  expect(ours[1]).toAgreeWith(pressure - (density * temperature) / N);
  expect(ours[2]).toAgreeWith(lennardJonesLiquid.heatCapacity);
  expect(ours[1].error).toBeLessThan(0.01);
});

test("under a piston at P = 0.99 it has the density 0.750", () => {
  const barostat = piston({ pressure: 0.99, tau: 1 });
  const ours = estimate(
    liquid({ density: 0.7, temperature }, { potential, barostat }, 40_000).density,
  );
  console.log("ρ:", ours);
  expect(ours).toAgreeWith(density);
  expect(ours.error).toBeLessThan(0.001);
});

// The states for which NIST's errors are known, and those errors.
test.each([
  [0.776, 0.000455, 0.00177],
  [0.86, 0.00238, 0.0136],
])("the liquid at T = 0.85 and ρ = %f has NIST's energy and pressure", (density, ...errors) => {
  const { temperature, cutoff, states } = lennardJonesIsotherm;
  const state = states.find((each) => each.density === density);
  const potential = lennardJones({ cutoff, tailCorrection: true });
  const series = liquid({ density, temperature }, { potential }, 25_000);
  const ours = [perParticle(estimate(series.potentialEnergy)), estimate(series.pressure)];
  console.log("U/N, P:", density, ours);
  const withTheirs = (n) => ({ mean: ours[n].mean, error: Math.hypot(ours[n].error, errors[n]) });
  expect(withTheirs(0)).toAgreeWith(state.potentialEnergy);
  expect(withTheirs(1)).toAgreeWith(state.pressure - (density * temperature) / N);
});
