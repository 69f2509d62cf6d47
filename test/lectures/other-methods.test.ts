// Right answers that go another way than the reference solutions.
import { expect, test } from "vitest";
import { allExercises } from "../helpers/exercises.js";

const exercises = await allExercises();

const scaling = (berendsenFactor) => `
  import { centreOfMassVelocity, temperature } from "statphys/core";
  function scale(p, factor) {
    const V = centreOfMassVelocity(p);
    p.velocities = p.velocities.map((v, n) => factor * v + (1 - factor) * V[n % p.dimension]);
  }
  export const rescale = (p, T) => scale(p, (temperature(p) / T) ** -0.5);
  export function berendsenStep(p, T, dt, tau) { const x = T / temperature(p); scale(p, ${berendsenFactor}); }`;

const fluctuations = (method) => `
  import { mean, variance } from "statphys/stats";
  export function varianceRatio(all, f) {
    const ratio = (some) => (variance(some) * f) / (2 * mean(some) ** 2);
    ${method}
  }
  export function isCanonical(all, f) { const r = varianceRatio(all, f); return Math.abs(r.mean - 1) < 4 * r.error; }`;

test.each([
  [
    "05/temperature",
    "subtracting the energy of the drift",
    `import { kineticEnergy, centreOfMassVelocity } from "statphys/core";
    export const degreesOfFreedom = (N, d, c, conserved) => d * (N - +conserved) - c;
    export function temperature(p, conserved) {
      const drift = Math.hypot(...centreOfMassVelocity(p)) ** 2 * p.masses.reduce((a, b) => a + b);
      return (2 * kineticEnergy(p) - +conserved * drift) / degreesOfFreedom(p.count, p.dimension, 0, conserved);
    }`,
  ],
  ["05/rescale", "the exact exponential", scaling("Math.sqrt(x + (1 - x) * Math.exp(-dt / tau))")],
  ["05/rescale", "the linearised root", scaling("1 + (dt / (2 * tau)) * (x - 1)")],
  [
    "05/fluctuations",
    "the scatter of twenty blocks",
    fluctuations(`const n = Math.floor(all.length / 20);
      const parts = Array.from({ length: 20 }, (_, k) => ratio(all.slice(k * n, (k + 1) * n)));
      return { mean: mean(parts), error: Math.sqrt(variance(parts) / 20) };`),
  ],
  [
    "05/fluctuations",
    "the autocorrelation time",
    fluctuations(`const T = mean(all);
      const c = mean(all.slice(1).map((x, k) => (x - T) * (all[k] - T))) / variance(all) || 0;
      return { mean: ratio(all), error: ratio(all) * Math.sqrt((2 * (1 + c * c)) / (1 - c * c) / all.length) };`),
  ],
])("%s by %s earns all points", async (id, _, source) => {
  const result = await exercises
    .find(({ files }) => files.id === id)
    .grade(source, { withHidden: true });
  expect(result.checks.filter((check) => check.status !== "right")).toEqual([]);
  expect(result.status).toBe("right");
});
