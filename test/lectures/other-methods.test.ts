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
  [
    "10/rods",
    "points that pass through each other",
    `export function advance(x, v, time) {
      const points = x.map((at, i) => [at - i + v[i] * time, v[i]]).sort((a, b) => a[0] - b[0]);
      points.forEach(([at, speed], i) => { x[i] = at + i; v[i] = speed; });
    }`,
  ],
  [
    "13/bounce-heights",
    "the first and the last alone",
    "export const restitution = (h, R) => ((h.at(-1) - R) / (h[0] - R)) ** (0.5 / (h.length - 1));",
  ],
  [
    "13/cooling-time",
    "waiting for a quarter",
    `export const predictCoolingTime = (d, e, rate) => (2 * d) / rate / (1 - e) / (1 + e);
    export const measureCoolingTime = (t, T) => t[T.findIndex((value) => value < T[0] / 4)] - t[1] / 2;`,
  ],
  [
    "14/zeno-time",
    "adding up the bounces",
    `export function zenoTime(h, v, g, e) {
      let speed = Math.sqrt(v * v + 2 * g * h), time = (v + speed) / g;
      while (speed > 1e-12) time += (2 * (speed *= e)) / g;
      return time;
    }`,
  ],
  [
    "14/threshold",
    "bisection with the engine",
    `import { createParticles } from "statphys/core";
    import { HardSpheres } from "statphys/events";
    export function threshold(m) {
      const rods = createParticles({ box: [1e5], positions: [0, 3, 5], velocities: [1, 0, 0], mass: [1, m, 1] });
      let [low, high] = [0, 1];
      for (let n = 0; n < 14; n++) {
        const restitution = (low + high) / 2;
        try { new HardSpheres(rods, { restitution }).run({ time: 100 }); high = restitution; } catch { low = restitution; }
      }
      return low;
    }`,
  ],
])("%s by %s earns all points", async (id, _, source) => {
  const result = await exercises
    .find(({ files }) => files.id === id)
    .grade(source, { withHidden: true });
  expect(result.checks.filter((check) => check.status !== "right")).toEqual([]);
  expect(result.status).toBe("right");
});
