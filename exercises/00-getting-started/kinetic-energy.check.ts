import { copyParticles, kineticEnergy, type Particles } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import { randomParticles, shown } from "../random-particles.js";
import type * as Answer from "./kinetic-energy.js";

export function tryOn(answer: typeof Answer, particles: Particles): void {
  const expected = kineticEnergy(particles);
  expectClose({
    input: call("kineticEnergy", shown(particles)),
    expected,
    actual: answer.kineticEnergy(copyParticles(particles)),
    mistakes: {
      "no-half": 2 * expected,
      "no-mass": kineticEnergy({ ...particles, masses: particles.masses.map(() => 1) }),
    },
  });
}

export default {
  number: 1,
  title: "Kinetic energy",
  forbidden: ["kineticEnergy", "temperature", "MolecularDynamics", "velocityScaling"],
  hints: [
    "Start a sum at 0, and loop over the particles with for (let i = 0; i < particles.count; i++).",
    "Component k of particle i is particles.velocities[particles.dimension * i + k].",
    "Inside a second loop over k, add the mass times that component squared. Return half the sum.",
  ],
  mistakes: {
    "no-half": "That is Σmv², twice the kinetic energy.",
    "no-mass": "That would be right if every mass were 1. Particle i has particles.masses[i].",
  },
  checks: [
    {
      name: "is right for unit masses in three dimensions",
      points: 1,
      run(answer, random): void {
        for (let n = 0; n < 5; n++) tryOn(answer, randomParticles(random, { dimension: 3 }));
      },
    },
    {
      name: "is right for any masses and dimension",
      points: 1,
      run(answer, random): void {
        for (const dimension of [3, 2, 1, 3, 2, 1]) {
          tryOn(
            answer,
            randomParticles(random, { dimension, unequalMasses: true, drifting: true }),
          );
        }
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
