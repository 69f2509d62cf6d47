import { copyParticles, type Particles, type Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import { randomParticles } from "../random-particles.js";
import type * as Answer from "./verlet.js";

/** One step in the wells u = kx⁴/4 − gx, with springs between all coordinates. k = 0 leaves only g. */
export function tryStep(
  answer: typeof Answer,
  particles: Particles,
  k: number,
  random: Random,
  dt = random.uniform(0.05, 0.2),
): void {
  const g = random.uniform(1, 3);
  const forcesAt = (positions: Float64Array): Float64Array => {
    const centre = positions.reduce((a, b) => a + b) / positions.length;
    return positions.map((x) => g - k * x ** 3 - 50 * k * (x - centre));
  };
  const { dimension, masses, positions, velocities } = copyParticles(particles);
  answer.verletStep(particles, forcesAt, dt);

  const input = `${call("verletStep", { masses, positions, velocities }, forcesAt, dt)}, under the force ${g.toFixed(3)} − ${k}x³ − ${50 * k}(x − the mean of all x)`;
  const perMass = (forces: Float64Array): Float64Array =>
    forces.map((f, n) => f / masses[Math.floor(n / dimension)]);
  const parabola = (a: Float64Array, share: number): Float64Array =>
    positions.map((x, n) => x + velocities[n] * dt + share * a[n] * dt * dt);
  const [first, last] = [positions, particles.positions].map((x) => perMass(forcesAt(x)));
  expectClose({
    input: `the positions after ${input}`,
    expected: parabola(first, 0.5),
    actual: particles.positions,
    mistakes: { "whole-kick": parabola(first, 1), "no-mass": parabola(forcesAt(positions), 0.5) },
  });
  expectClose({
    input: `the velocities after ${input}`,
    expected: velocities.map((v, n) => v + (dt * (first[n] + last[n])) / 2),
    actual: particles.velocities,
    mistakes: { "old-force": velocities.map((v, n) => v + dt * first[n]) },
  });
}

export default {
  number: 1,
  title: "A Verlet step",
  forbidden: ["MolecularDynamics"],
  hints: [
    "A step has three parts: half a kick, a drift, and half a kick with the forces at the new positions.",
    "A kick adds (dt/2) × force/mass to each velocity. Number n of a flat array belongs to particle Math.floor(n / dimension).",
    "Call forcesAt(particles.positions) twice: once before you move the particles, and once after.",
  ],
  mistakes: {
    "whole-kick":
      "The first kick must last only dt/2. A constant force moves a particle by ½aΔt², not aΔt².",
    "old-force":
      "The second half kick needs the forces at the new positions. With the old ones, the energy drifts.",
    "no-mass": "The acceleration is the force over the particle's mass.",
  },
  checks: [
    {
      name: "falls under a constant force",
      points: 3,
      run(answer, random): void {
        for (const dimension of [1, 2, 3])
          tryStep(answer, randomParticles(random, { dimension }), 0, random);
      },
    },
    {
      name: "follows a force that varies",
      points: 4,
      run(answer, random): void {
        for (const dimension of [1, 2, 3])
          tryStep(answer, randomParticles(random, { dimension }), 0.02, random);
      },
    },
    {
      name: "allows for unequal masses",
      points: 3,
      run(answer, random): void {
        for (const dimension of [1, 2, 3])
          tryStep(
            answer,
            randomParticles(random, { dimension, unequalMasses: true }),
            0.02,
            random,
          );
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
