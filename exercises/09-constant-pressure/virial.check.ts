import { type Particles } from "statphys/core";
import { MolecularDynamics } from "statphys/md";
import { call, expectClose, type Exercise } from "statphys/grading";
import { scatter } from "../random-particles.js";
import type * as Answer from "./virial.js";

function tryPressure(answer: typeof Answer, particles: Particles, strength: number): void {
  const cutoff = Math.min(...particles.box) / 2;
  const forceOverDistance = (r2: number): number => strength * Math.max(0, cutoff ** 2 - r2);
  const potential = {
    cutoff,
    forceOverDistance,
    energy: (r2: number) => (strength * (cutoff ** 2 - r2) ** 2) / 4,
  };
  const md = new MolecularDynamics(particles, { potential });
  const { box, count, dimension, positions } = particles;
  const withVirial = (virial: number): number =>
    md.pressure + (virial - md.virial) / (dimension * md.volume);
  const alone = new MolecularDynamics(
    { ...particles, box: box.map((side) => 100 * side) },
    { potential },
  );
  expectClose({
    input: call("pressure", { box, count }, forceOverDistance),
    expected: md.pressure,
    actual: answer.pressure(particles, forceOverDistance),
    tolerance: 1e-9 * (1 + Math.abs(md.pressure)),
    mistakes: {
      sign: withVirial(-md.virial),
      "counted-twice": withVirial(2 * md.virial),
      "no-image": withVirial(alone.virial),
      "single-atoms": withVirial(md.forces.reduce((sum, f, n) => sum + f * positions[n], 0)),
      "a-third": (md.pressure * dimension) / 3,
    },
  });
}

export default {
  number: 1,
  title: "The virial pressure",
  forbidden: ["MolecularDynamics"],
  hints: [
    "Loop over the pairs j < i, and find each separation by the minimum image.",
    "Since the force lies along the separation, rᵢⱼ·fᵢⱼ is just r² × forceOverDistance(r²).",
    'kineticEnergy, volume and minimumImage come from "statphys/core".',
  ],
  mistakes: {
    sign: "The virial is added, not subtracted. Repulsion raises the pressure.",
    "counted-twice": "Each pair is in your virial twice. Sum over j < i only.",
    "no-image": "Pairs across the sides of the box are missing. Use the minimum image.",
    "single-atoms":
      "That is Σrᵢ·fᵢ, which in a periodic box depends on which image you pick. Sum rᵢⱼ·fᵢⱼ over the pairs.",
    "a-third": "The factor is 1/d, which is ½ in a plane.",
  },
  checks: [
    {
      name: "in space",
      points: 6,
      run(answer, random): void {
        for (const images of [0, 2])
          tryPressure(answer, scatter(random, [5.5, 6, 7], 25, images), random.uniform(1, 2));
      },
    },
    {
      name: "in a plane",
      points: 4,
      run(answer, random): void {
        for (const images of [0, 2])
          tryPressure(answer, scatter(random, [8, 6], 15, images), random.uniform(1, 2));
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
