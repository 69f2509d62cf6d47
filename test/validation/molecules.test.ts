import { createParticles } from "statphys/core";
import { orthoTerphenyl, thirteenAtomChain } from "statphys/literature";
import { bussi, lennardJones, MolecularDynamics, noseHoover, rigidBonds } from "statphys/md";
import { rigidMolecules } from "statphys/rigid";
import { estimate, mean, variance } from "statphys/stats";
import { expect, test } from "vitest";
import { threeSiteCrystal } from "../helpers/molecules.js";
import { SEED } from "../helpers/seed.js";

const withTheirs = (ours, theirs) => ({
  mean: ours.mean,
  error: Math.hypot(ours.error, theirs.error),
});

function radiusOfGyration({ particles: { positions } }) {
  const squares = [0, 1, 2].map((k) => variance(positions.filter((_, n) => n % 3 === k)));
  return Math.sqrt((3 * mean(squares) * 12) / 13);
}

test.each([5, 6, 7].map((n) => thirteenAtomChain.states[n]))(
  "the 13-atom chain at E/N = $energy has Allen and Tildesley's T and Rg",
  (state) => {
    const { atoms, bondLength } = thirteenAtomChain;
    const pairs = Array.from({ length: atoms - 1 }, (_, i) => [i, i + 1]);
    const options = {
      potential: lennardJones({ cutoff: 20, truncation: "plain" }),
      constraints: rigidBonds({ pairs }),
      dt: 0.004,
    };
    // An irregular coil at rest has no angular momentum, and scaling its velocities adds none.
    const positions = [0, 0, 0];
    for (let i = 1; i < atoms; i++) {
      const turn = 1.2 * i + 0.3 * Math.sin(SEED * i * i);
      const bond = [0.8 * Math.cos(turn), 0.8 * Math.sin(turn), 0.6];
      positions.push(...bond.map((x, k) => positions[3 * (i - 1) + k] + bondLength * x));
    }
    const md = new MolecularDynamics(createParticles({ box: [50, 50, 50], positions }), options);
    for (let round = 0; round < 100; round++) {
      md.run({ steps: 200 });
      const wanted = Math.max(atoms * state.energy - md.potentialEnergy, 0.5 * md.kineticEnergy);
      const factor = Math.sqrt(wanted / md.kineticEnergy);
      md.particles.velocities.forEach((v, n, all) => (all[n] = factor * v));
    }
    const series = md.run({
      steps: 500_000,
      every: 20,
      record: ["kineticEnergy", "totalEnergy"],
      observe: { radiusOfGyration },
    });
    const ours = [
      estimate(series.kineticEnergy.map((K) => (2 * K) / 21)),
      estimate(series.radiusOfGyration),
    ];
    console.log("chain", state, mean(series.totalEnergy) / atoms, ours);
    expect(withTheirs(ours[0], state.temperature)).toAgreeWith(state.temperature.mean);
    expect(withTheirs(ours[1], state.radiusOfGyration)).toAgreeWith(state.radiusOfGyration.mean);
    expect(ours[0].error).toBeLessThan(0.015 * ours[0].mean); // f = 24 would be 12 % off
  },
);

test.each([2, 4].map((n) => orthoTerphenyl.states[n]))(
  "the three-site liquid at T = $temperature has Allen and Tildesley's E and P",
  ({ temperature, energy, pressure }) => {
    const { cutoff, density } = orthoTerphenyl;
    const parts = {
      potential: lennardJones({ cutoff, truncation: "force-shift" }),
      constraints: rigidMolecules({ moleculeSize: 3 }),
    };
    const oven = bussi({ temperature: 4, tau: 0.02, seed: SEED });
    const melt = new MolecularDynamics(threeSiteCrystal(orthoTerphenyl, 3, 4), {
      ...parts,
      thermostat: oven,
      dt: 0.001,
    });
    melt.run({ steps: 4000 });
    const md = new MolecularDynamics(melt.particles, {
      ...parts,
      thermostat: noseHoover({ temperature, tau: 0.1 }),
      dt: 0.003,
    });
    md.run({ steps: 5000 });
    const series = md.run({ steps: 30_000, every: 10, record: ["potentialEnergy", "pressure"] });
    // Their kinetic parts are those of a large system: 3T and ρT.
    const ours = [
      estimate(series.potentialEnergy.map((U) => U / 108 + 3 * temperature)),
      estimate(series.pressure.map((P) => P + (density * temperature) / 108)),
    ];
    console.log("three sites", temperature, ours);
    expect(withTheirs(ours[0], energy)).toAgreeWith(energy.mean);
    expect(withTheirs(ours[1], pressure)).toAgreeWith(pressure.mean);
    expect(ours[1].error).toBeLessThan(0.01 * pressure.mean);
  },
);
