import { createParticles } from "statphys/core";
import { orthoTerphenyl, thirteenAtomChain } from "statphys/literature";
import { bussi, lennardJones, MolecularDynamics, noseHoover, rigidBonds } from "statphys/md";
import { RigidBody, rigidMolecules, rotate } from "statphys/rigid";
import { estimate, mean, variance } from "statphys/stats";
import type { Case, Row } from "../case.js";
import { periodOf } from "../estimates.js";
import { threeSiteCrystal } from "../small-systems.js";

function radiusOfGyration({ particles: { positions } }: MolecularDynamics): number {
  const squares = [0, 1, 2].map((k) => variance(positions.filter((_, n) => n % 3 === k)));
  return Math.sqrt((3 * mean(squares) * 12) / 13);
}

function chainAt(state: (typeof thirteenAtomChain.states)[number], seed: number): Row[] {
  const { atoms, bondLength } = thirteenAtomChain;
  // An irregular coil at rest has no angular momentum, and scaling its velocities adds none.
  const positions = [0, 0, 0];
  for (let i = 1; i < atoms; i++) {
    const turn = 1.2 * i + 0.3 * Math.sin(seed * i * i);
    const bond = [0.8 * Math.cos(turn), 0.8 * Math.sin(turn), 0.6];
    positions.push(...bond.map((x, k) => positions[3 * (i - 1) + k] + bondLength * x));
  }
  const md = new MolecularDynamics(createParticles({ box: [50, 50, 50], positions }), {
    potential: lennardJones({ cutoff: 20, truncation: "plain" }),
    constraints: rigidBonds({ pairs: Array.from({ length: atoms - 1 }, (_, i) => [i, i + 1]) }),
    dt: 0.004,
  });
  for (let round = 0; round < 100; round++) {
    md.run({ steps: 200 });
    const wanted = Math.max(atoms * state.energy - md.potentialEnergy, 0.5 * md.kineticEnergy);
    const factor = Math.sqrt(wanted / md.kineticEnergy);
    md.particles.velocities.forEach((v, n, all) => (all[n] = factor * v));
  }
  const series = md.run({
    steps: 400_000,
    every: 20,
    record: ["kineticEnergy"],
    observe: { radiusOfGyration },
  });
  return [
    {
      quantity: `T at E/N = ${state.energy}`,
      ours: estimate(series.kineticEnergy.map((K) => (2 * K) / 21)),
      reference: state.temperature,
      largestError: 0.015 * state.temperature.mean, // f = 24 would be 12 % off
    },
    {
      quantity: "its radius of gyration",
      ours: estimate(series.radiusOfGyration),
      reference: state.radiusOfGyration,
    },
  ];
}

function threeSitesAt(
  { temperature, energy, pressure }: (typeof orthoTerphenyl.states)[number],
  seed: number,
): Row[] {
  const { cutoff, density } = orthoTerphenyl;
  const parts = {
    potential: lennardJones({ cutoff, truncation: "force-shift" }),
    constraints: rigidMolecules({ moleculeSize: 3 }),
  };
  const oven = bussi({ temperature: 4, tau: 0.02, seed });
  const melt = new MolecularDynamics(threeSiteCrystal(orthoTerphenyl, 3, 4, seed), {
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
  const series = md.run({ steps: 25_000, every: 10, record: ["potentialEnergy", "pressure"] });
  // Their kinetic parts are those of a large system: 3T and ρT.
  return [
    {
      quantity: `E/N at T = ${temperature}`,
      ours: estimate(series.potentialEnergy.map((U) => U / 108 + 3 * temperature)),
      reference: energy,
    },
    {
      quantity: "its pressure",
      ours: estimate(series.pressure.map((P) => P + (density * temperature) / 108)),
      reference: pressure,
      largestError: 0.01 * pressure.mean,
    },
  ];
}

export default [
  {
    lecture: "03",
    title: "A chain of 13 atoms with rigid bonds",
    source: thirteenAtomChain.source.replace(/\.$/, ""),
    run: (seed) => thirteenAtomChain.states.slice(5, 8).flatMap((state) => chainAt(state, seed)),
  },
  {
    lecture: "04",
    title: "A free symmetric top with I = (1, 1, 1.6) and ω = (0.3, 0, 2)",
    source: "exact",
    run() {
      const top = new RigidBody({ moments: [1, 1, 1.6], bodySpin: [0.3, 0, 2] }, { dt: 0.001 });
      const { time, lab, body } = top.run({
        steps: 30_000,
        observe: { lab: () => rotate(top.orientation, [0, 0, 1])[1], body: () => top.bodySpin[1] },
      });
      const rate = (values: number[]): number => (2 * Math.PI) / periodOf(time, values, 4);
      return [
        {
          quantity: "precession in the lab, L/I₁",
          ours: rate(lab),
          reference: Math.hypot(0.3, 3.2),
          within: 1e-8,
        },
        { quantity: "in the body, ω₃(I₃ − I₁)/I₁", ours: rate(body), reference: 1.2, within: 1e-8 },
      ];
    },
  },
  {
    lecture: "04",
    title: "A liquid of 108 rigid three-site molecules",
    source: orthoTerphenyl.source.replace(/\.$/, ""),
    run: (seed) => [2, 4].flatMap((n) => threeSitesAt(orthoTerphenyl.states[n], seed)),
  },
] satisfies Case[];
