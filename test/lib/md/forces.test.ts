import fc from "fast-check";
import { createParticles, fccLattice, Random, squareLattice, volume } from "statphys/core";
import { lennardJones, MolecularDynamics } from "statphys/md";
import { expect, test } from "vitest";
import { number } from "../../helpers/arbitraries.js";
import { allPairs, largestGap } from "../../helpers/all-pairs.js";
import { SEED } from "../../helpers/seed.js";

const truncations = fc.constantFrom("plain", "shift", "force-shift");

/** Finite at r = 0, so that particles may be anywhere and pass through each other. */
const soft = { cutoff: 1, energy: (r2) => (1 - r2) ** 2, forceOverDistance: (r2) => 4 * (1 - r2) };

test("the Lennard-Jones force is minus the slope of its energy", () => {
  fc.assert(
    fc.property(
      truncations,
      number(0.5, 3),
      number(0.5, 2),
      number(0.85, 2.4),
      (truncation, epsilon, sigma, x) => {
        const potential = lennardJones({ truncation, epsilon, sigma });
        const [r, h] = [x * sigma, 1e-6];
        const slope = (potential.energy((r + h) ** 2) - potential.energy((r - h) ** 2)) / (2 * h);
        expect(potential.forceOverDistance(r * r) * r).toBeCloseTo(-slope, 4);
      },
    ),
  );
});

test("the well is ε deep at 2^(1/6) σ, and the shifts end at zero", () => {
  expect(
    lennardJones({ epsilon: 3, sigma: 2, truncation: "plain" }).energy(4 * 2 ** (1 / 3)),
  ).toBeCloseTo(-3, 12);
  expect(lennardJones({ truncation: "shift" }).energy(6.25)).toBeCloseTo(0, 15);
  const smooth = lennardJones({ truncation: "force-shift" });
  expect(Math.hypot(smooth.energy(6.25), smooth.forceOverDistance(6.25))).toBeCloseTo(0, 15);
});

test.each([2, 3])("the tail corrections in %iD are the integrals beyond the cutoff", (d) => {
  const [options, density] = [{ sigma: 1.1, epsilon: 0.7, cutoff: 3 }, 0.6];
  const full = lennardJones({ ...options, cutoff: 1e9, truncation: "plain" });
  let [energy, pressure] = [0, 0];
  for (let r = 3.0005; r < 600; r += 0.001) {
    const shell = (d === 2 ? 2 * Math.PI * r : 4 * Math.PI * r * r) * 0.001;
    energy += (density / 2) * full.energy(r * r) * shell;
    pressure += (density ** 2 / (2 * d)) * full.forceOverDistance(r * r) * r * r * shell;
  }
  const tail = lennardJones({ ...options, tailCorrection: true }).tail(density, d);
  expect(tail.energyPerParticle).toBeCloseTo(energy, 6);
  expect(tail.pressure).toBeCloseTo(pressure, 6);
});

test("the list gives the forces of all pairs: in narrow and oblong boxes, from outside, at any speed and skin", () => {
  const boxes = fc.array(number(2, 7), { minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(
      boxes,
      fc.integer({ min: 2, max: 70 }),
      number(0, 1.5),
      number(0.1, 3000),
      fc.nat(),
      (box, count, skin, temperature, seed) => {
        const random = new Random(seed);
        const positions = Array.from({ length: count * box.length }, () => random.uniform(-20, 20));
        const md = new MolecularDynamics(createParticles({ box, positions, temperature, seed }), {
          potential: soft,
          skin,
          dt: 0.01,
          onWarning: () => {}, // of atoms that fly too far in a step
        });
        for (let round = 0; round < 6; round++) {
          const exact = allPairs(md.particles, soft);
          expect(largestGap(md.forces, exact.forces)).toBeLessThan(1e-10);
          expect(md.potentialEnergy).toBeCloseTo(exact.energy, 9);
          expect(md.virial).toBeCloseTo(exact.virial, 9);
          md.run({ steps: 3 });
        }
      },
    ),
  );
});

test("the forces follow a particle that is moved by hand", () => {
  const potential = lennardJones();
  const md = new MolecularDynamics(squareLattice({ cells: 8, density: 0.5 }), { potential });
  md.particles.positions.set([5.6, 5.6]);
  expect(largestGap(md.forces, allPairs(md.particles, potential).forces)).toBeLessThan(1e-10);
});

test.each([
  [2, squareLattice({ cells: 8, density: 0.7, temperature: 1, seed: SEED })],
  [3, fccLattice({ cells: 3, density: 0.7, temperature: 1, seed: SEED })],
])("in %iD the pressure is the ideal part minus dU/dV", (d, start) => {
  const potential = lennardJones({ truncation: "force-shift" });
  const md = new MolecularDynamics(start, { potential });
  md.run({ steps: 200 });
  const { box, positions } = md.particles;
  const energyAt = (growth) => {
    const stretch = (x) => x * growth ** (1 / d);
    return allPairs(
      createParticles({ box: box.map(stretch), positions: positions.map(stretch) }),
      potential,
    ).energy;
  };
  const slope = (energyAt(1 + 1e-6) - energyAt(1 - 1e-6)) / (2e-6 * volume(box));
  expect(md.pressure).toBeCloseTo((2 * md.kineticEnergy) / (d * volume(box)) - slope, 6);
});
