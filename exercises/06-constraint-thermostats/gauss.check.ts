import { copyParticles, kineticEnergy, type Particles, type Random } from "statphys/core";
import { call, expectClose, type Exercise } from "statphys/grading";
import { randomParticles, shown } from "../random-particles.js";
import type * as Answer from "./gauss.js";

/** The inverse of the time in which the accelerations would change the velocities by their own size. */
const rateOf = (particles: Particles, accelerations: number[]): number =>
  Math.hypot(...accelerations) / Math.hypot(...particles.velocities);

/** The friction that cancels the growth of K under the forces alone: K̇/2K, by a central difference. */
function balancing(particles: Particles, accelerations: number[]): number {
  const after = (dt: number): number =>
    kineticEnergy({
      ...particles,
      velocities: particles.velocities.map((v, n) => v + dt * accelerations[n]),
    });
  const dt = 1 / (rateOf(particles, accelerations) || 1);
  return (after(dt) - after(-dt)) / (4 * dt * after(0));
}

export function tryFriction(
  answer: typeof Answer,
  particles: Particles,
  random: Random,
  strength = 5,
): void {
  const { dimension, masses, velocities } = particles;
  const forces = Array.from(velocities, () => random.uniform(-strength, strength));
  const accelerations = forces.map((f, n) => f / masses[Math.floor(n / dimension)]);
  const xi = balancing(particles, accelerations);
  expectClose({
    input: call("gaussFriction", shown(particles), forces),
    expected: xi,
    actual: answer.gaussFriction(copyParticles(particles), forces),
    tolerance: 1e-9 * rateOf(particles, accelerations),
    mistakes: {
      sign: -xi,
      "over-k": 2 * xi,
      "equal-masses": balancing({ ...particles, masses: masses.map((m) => m * m) }, accelerations),
    },
  });
}

export default {
  number: 1,
  title: "Gauss's friction",
  forbidden: ["isokinetic"],
  hints: [
    "Differentiate K = Σp²/2m, put in ṗ = f − ξp, and ask for K̇ = 0.",
    "That gives ξ = Σ(f·p/m) / Σ(p²/m). With p = mv it is the power Σf·v over Σmv².",
  ],
  mistakes: {
    sign: "The sign is wrong. When the forces feed energy in, the friction must be positive.",
    "over-k":
      "That is twice too large. The friction takes the power 2ξK, so divide by Σmv², not by K.",
    "equal-masses":
      "That is Σf·p/Σp², which holds only for equal masses. Divide each term of both sums by its mass.",
  },
  checks: [
    {
      name: "equal masses",
      points: 4,
      run(answer, random): void {
        for (const dimension of [1, 2, 3])
          tryFriction(answer, randomParticles(random, { dimension }), random);
      },
    },
    {
      name: "unequal masses",
      points: 6,
      run(answer, random): void {
        for (const dimension of [1, 2, 3])
          tryFriction(answer, randomParticles(random, { dimension, unequalMasses: true }), random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
