// A cluster in empty space keeps its angular momentum, which a scaling thermostat must allow for.
import { createParticles, fccLattice } from "statphys/core";
import { thirteenAtomChain } from "statphys/literature";
import { andersen, berendsen, bussi, idealGas, lennardJones, noseHoover } from "statphys/md";
import { MolecularDynamics, rigidBonds } from "statphys/md";
import { inertiaTensor } from "statphys/rigid";
import { estimate, mean } from "statphys/stats";
import { expect, test } from "vitest";
import { SEED as seed } from "../helpers/seed.js";

function coil(count, length, temperature) {
  const atoms = [[0, 0, 0]];
  for (let i = 1; i < count; i++) {
    const turn = 1.2 * i + 0.3 * Math.sin(seed * i * i);
    const step = [0.8 * Math.cos(turn), 0.8 * Math.sin(turn), 0.6];
    atoms.push(atoms[i - 1].map((x, k) => x + length * step[k]));
  }
  return createParticles({ box: [100, 100, 100], positions: atoms.flat(), temperature, seed });
}
const links = (count) => Array.from({ length: count - 1 }, (_, i) => [i, i + 1]);

/** At L = 0 each shape has the further weight 1/√det I. */
function rootOfDeterminant({ particles }) {
  const [[a, b, c], [, d, e], [, , f]] = inertiaTensor({ positions: particles.positions });
  return Math.sqrt(a * (d * f - e * e) - b * (b * f - e * c) + c * (b * e - d * c));
}

function measure(start, options, steps, x) {
  const md = new MolecularDynamics(start, { ...options, onWarning: () => {} });
  md.run({ steps: steps / 10 });
  const run = md.run({ steps, every: 100, observe: { x, root: rootOfDeterminant } });
  /** ⟨xw⟩/⟨w⟩, with the error of that ratio. */
  const weighted = (power) => {
    const w = run.root.map((root) => root ** power);
    const [norm, value] = [mean(w), mean(run.x.map((x, n) => x * w[n])) / mean(w)];
    return { mean: value, error: estimate(run.x.map((x, n) => ((x - value) * w[n]) / norm)).error };
  };
  return { md, plain: estimate(run.x), weighted };
}
const gap = (a, b) => ({ mean: a.mean - b.mean, error: Math.hypot(a.error, b.error) });

test("the 13-atom chain is 14 % too hot with f = 24, and has Andersen's energy with f = 21", () => {
  const chain = {
    potential: lennardJones({ cutoff: 20, truncation: "plain" }),
    constraints: rigidBonds({ pairs: links(13), tolerance: 1e-8 }),
  };
  const start = coil(13, thirteenAtomChain.bondLength, 0);
  const energy = (options) =>
    measure(start, { ...chain, ...options }, 300_000, (md) => md.potentialEnergy);
  const bath = energy({ thermostat: andersen({ temperature: 0.7, rate: 0.5, seed }) });
  expect(bath.plain).toAgreeWith(-16, 0.5); // given to two digits
  for (const thermostat of [
    bussi({ temperature: 0.7, tau: 0.2, seed }),
    noseHoover({ temperature: 0.7, tau: 0.2 }),
  ]) {
    const held = energy({ thermostat, zeroAngularMomentum: true });
    expect([held.md.degreesOfFreedom, held.md.warnings]).toEqual([21, []]);
    expect(gap(held.plain, bath.weighted(-1))).toAgreeWith(0);
  }
  const thermostat = bussi({ temperature: 0.7, tau: 0.02, seed });
  const free = measure(start, { ...chain, thermostat }, 20_000, (md) => md.kineticEnergy / 10.5);
  expect(free.plain).toAgreeWith(0.7 * (24 / 21));
  expect(free.md.warnings).toEqual([expect.stringContaining("only 21 of its 24")]);
});

test("Berendsen's thermostat spins a droplet of 32 atoms up, unless it may not turn", () => {
  const { positions } = fccLattice({ cells: 2, density: 1 });
  const drop = createParticles({ box: [30, 30, 30], positions, temperature: 0.2, seed });
  const potential = lennardJones();
  const [free, held] = [false, true].map((zeroAngularMomentum) => {
    const thermostat = berendsen({ temperature: 0.2, tau: 0.01 });
    const options = { potential, thermostat, dt: 0.01, zeroAngularMomentum, onWarning: () => {} };
    const md = new MolecularDynamics(drop, options);
    md.run({ steps: 150_000 });
    const still = new MolecularDynamics(md.particles, { potential, zeroAngularMomentum: true });
    return { share: 1 - still.kineticEnergy / md.kineticEnergy, warnings: md.warnings.length };
  });
  expect(free.share).toBeGreaterThan(0.7);
  expect([free.warnings, held]).toEqual([1, { share: expect.closeTo(0, 12), warnings: 0 }]);
});

test("an ideal chain of 31 beads has R² = 30⟨b²⟩ under andersen, and a third less at L = 0", () => {
  const springs = { pairs: links(31), stiffness: 100 };
  const size = ({ particles: { positions: x } }) =>
    Math.hypot(x[0] - x[90], x[1] - x[91], x[2] - x[92]) ** 2 / 30;
  const chain = (options) =>
    measure(coil(31, 1, 1), { potential: idealGas(), springs, dt: 0.02, ...options }, 1e6, size);
  const bath = chain({ thermostat: andersen({ temperature: 1, rate: 0.1, seed }) });
  // ⟨b²⟩ = ⟨r⁴⟩/⟨r²⟩ for a Gaussian r of mean 1 and variance T/k.
  expect(bath.plain).toAgreeWith(1.0603 / 1.01);
  expect(bath.md.warnings).toEqual([]);
  const thermostat = bussi({ temperature: 1, tau: 0.5, seed });
  const held = chain({ thermostat, zeroAngularMomentum: true });
  expect(gap(held.plain, bath.weighted(-1))).toAgreeWith(0);
  expect(held.plain.mean / bath.plain.mean).toBeCloseTo(2 / 3, 0.6);
  expect(held.md.warnings).toEqual([expect.stringContaining("1/√det I")]);
  expect(
    new MolecularDynamics(coil(31, 1, 1), {
      potential: idealGas(),
      springs,
      thermostat,
      onWarning: () => {},
    }).warnings,
  ).toEqual([expect.stringContaining("lone cluster")]);
});
