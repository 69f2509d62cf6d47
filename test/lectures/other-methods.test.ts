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
    "01/verlet",
    "the textbook's two formulas",
    `export function verletStep(p, forcesAt, dt) {
      const a = (x) => forcesAt(x).map((f, n) => f / p.masses[Math.trunc(n / p.dimension)]);
      const old = a(p.positions);
      p.positions = p.positions.map((x, n) => x + p.velocities[n] * dt + (old[n] * dt * dt) / 2);
      const now = a(p.positions);
      p.velocities = p.velocities.map((v, n) => v + ((old[n] + now[n]) * dt) / 2);
    }`,
  ],
  [
    "01/lookup",
    "doubling the size",
    `export const makeTable = (u, a, b, n) => [...Array(n + 1).keys()].map((k) => u(a * a + (k * (b * b - a * a)) / n));
    export function lookUp(t, a, b, r2) {
      const x = ((r2 - a * a) / (b * b - a * a)) * (t.length - 1);
      return t[Math.floor(x)] * (1 - (x % 1)) + (t[Math.floor(x) + 1] ?? t.at(-1)) * (x % 1);
    }
    export function sizeFor(u, a, b, tolerance) {
      for (let n = 4; ; n *= 2) {
        const t = makeTable(u, a, b, n);
        const probes = makeTable((r2) => r2, a, b, 4 * n).slice(0, -1);
        if (probes.every((r2) => Math.abs(lookUp(t, a, b, r2) - u(r2)) <= tolerance)) return n;
      }
    }`,
  ],
  [
    "02/lists",
    "appending, in typed arrays",
    `export function buildLists({ box, count, positions }, cells) {
      const first = new Int32Array(cells.reduce((a, b) => a * b)).fill(-1);
      const [list, last] = [new Int32Array(count).fill(-1), []];
      for (let i = 0; i < count; i++) {
        const place = (n, k) => ((Math.floor((n * positions[box.length * i + k]) / box[k]) % n) + n) % n;
        const c = cells.reduceRight((sum, n, k) => sum * n + place(n, k), 0);
        if (first[c] < 0) first[c] = i; else list[last[c]] = i;
        last[c] = i;
      }
      return { first, list };
    }`,
  ],
  [
    "03/multiplier",
    "iterating",
    `export function restoreBond([a, b], [c, d], [m, n]) {
      const r = a.map((x, k) => x - b[k]);
      for (let round = 0; round < 20; round++) {
        const s = c.map((x, k) => x - d[k]);
        const overlap = s.reduce((sum, x, k) => sum + x * r[k], 0);
        const g = (Math.hypot(...r) ** 2 - Math.hypot(...s) ** 2) / (2 * (1 / m + 1 / n) * overlap);
        r.forEach((x, k) => { c[k] += (g * x) / m; d[k] -= (g * x) / n; });
      }
      return [c, d];
    }`,
  ],
  [
    "04/flip",
    "two crossing times",
    `export function growthRate(I, w) {
      const [a, b, c] = I.sort((x, y) => y - x);
      return w * Math.sqrt((1 - b / a) * (b / c - 1));
    }
    export function measureGrowth(t, w) {
      const [m, n] = [1e-6, 0.05].map((level) => w.findIndex((x) => x > level));
      return Math.log(w[n] / w[m]) / (t[n] - t[m]);
    }`,
  ],
  [
    "06/jump",
    "integrating",
    `export function berendsenAfter(x, T, gamma, time) {
      for (let n = 0; n < 1000; n++) x -= 2 * gamma * (x - T) * (time / 1000);
      return x;
    }
    export function hooverTurningPoint(start, T) {
      let [x, xi] = [start, 0];
      do { xi += 1e-3 * (x / T - 1); x *= Math.exp(-2e-3 * xi); } while (xi * (start - T) > 0);
      return x;
    }`,
  ],
  [
    "07/integrator",
    "the implicit midpoint rule",
    `export function step(old, forcesAt, T, Q, dt) {
      let next = old;
      for (let round = 0; round < 40; round++) {
        const [x, v] = ["x", "v"].map((key) => old[key].map((y, i) => (y + next[key][i]) / 2));
        const [xi, f] = [(old.xi + next.xi) / 2, forcesAt(x)];
        next = {
          x: old.x.map((y, i) => y + dt * v[i]),
          v: old.v.map((y, i) => y + dt * (f[i] - xi * v[i])),
          xi: old.xi + (dt * (Math.hypot(...v) ** 2 - v.length * T)) / Q,
        };
      }
      return next;
    }`,
  ],
  [
    "07/conserved",
    "the rectangle rule",
    `export function conserved(E, xi, dt, f, T, Q) {
      let sum = 0;
      return E.map((e, n) => e + (Q * xi[n] ** 2) / 2 + f * T * dt * (sum += xi[n]));
    }
    export const massFor = (period, f, T) => (f * T * period ** 2) / (2 * Math.PI ** 2);`,
  ],
  [
    "08/collide",
    "waiting times",
    `export function collide({ masses, velocities, dimension: d }, T, rate, dt, random) {
      masses.forEach((m, i) => {
        for (let t = 0; (t -= Math.log(random.uniform()) / rate) < dt; )
          for (let k = 0; k < d; k++) velocities[d * i + k] = (random.normal() * Math.sqrt(m * T)) / m;
      });
    }`,
  ],
  [
    "08/diffusion",
    "Green and Kubo",
    `import { mean } from "statphys/stats";
    export function diffusion(frames, interval) {
      const C = (lag) => mean(frames.slice(lag).map((later, n) => mean(later.velocities.map((v, k) => v * frames[n].velocities[k]))));
      return interval * [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].reduce((sum, lag) => sum + C(lag), C(0) / 2);
    }
    export const withoutBath = ([a, b], [A, B]) => (b - a) / (b / A - a / B);`,
  ],
  [
    "09/compressibility",
    "logarithms",
    `import { variance, mean } from "statphys/stats";
    export const fromFluctuations = (V, T) => (mean(V) * variance(V.map(Math.log))) / T;
    export const fromIsotherm = (P, rho, i) => Math.log(rho[i + 1] / rho[i - 1]) / (P[i + 1] - P[i - 1]);`,
  ],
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
  [
    "15/stack",
    "pooling bodies that would run into each other",
    `export function stackForces(masses, velocities, g, dt) {
      const free = velocities.map((v) => v - g * dt), pools = [];
      masses.forEach((m, i) => {
        pools.push({ m, p: m * free[i], n: 1 });
        while (pools.length > 1 && pools.at(-2).p / pools.at(-2).m > pools.at(-1).p / pools.at(-1).m) {
          const top = pools.pop();
          for (const key of ["m", "p", "n"]) pools.at(-1)[key] += top[key];
        }
      });
      const after = pools.flatMap(({ m, p, n }) => Array(n).fill(Math.max(0, p / m)));
      return masses.map((_, i) => masses.slice(i).reduce((R, m, k) => R + (m * (after[i + k] - free[i + k])) / dt, 0));
    }`,
  ],
  [
    "16/terminal",
    "a fixed-point iteration",
    `import { dragCoefficient } from "statphys/fluids";
    export function terminal(d, density, fluid, g) {
      const excess = density / fluid.density - 1;
      let u = 1;
      for (let n = 0; n < 80; n++)
        u = Math.sqrt((4 * Math.abs(excess) * g * d) / (3 * dragCoefficient((u * d * fluid.density) / fluid.viscosity)));
      return Math.sign(excess) * u;
    }`,
  ],
  [
    "17/viscosity",
    "the ratio of variances",
    `import { variance } from "statphys/stats";
    export const viscosityFrom = (before, after, steps) =>
      Math.log(variance(before) / variance(after)) / (2 * steps * ((2 * Math.PI) / before.length) ** 2);
    export const tauFor = (Re, sites, speed) => 0.5 + (3 * speed * sites) / Re;`,
  ],
  [
    "18/wall",
    "the length of two Gaussian numbers",
    `export function emit(mass, T, wallSpeed, random) {
      const normal = () => Math.sqrt(T / mass) * random.normal();
      return [Math.hypot(normal(), normal()), wallSpeed + normal(), normal()];
    }`,
  ],
  [
    "18/cell",
    "a waiting time for each try",
    `export function scatter(a, b, random) {
      const g = Math.hypot(...a.map((x, k) => x - b[k]));
      let n;
      do n = a.map(() => 2 * random.uniform() - 1); while (Math.hypot(...n) > 1);
      return [1, -1].map((sign) => a.map((x, k) => (x + b[k] + (sign * g * n[k]) / Math.hypot(...n)) / 2));
    }
    export function collideCell(v, exposure, fastest, random) {
      const N = v.length, wait = () => -Math.log(random.uniform()) / (0.5 * N * (N - 1) * exposure * fastest);
      let count = 0;
      for (let t = N > 1 ? wait() : 1; t < 1; t += wait()) {
        let i, j;
        do [i, j] = [0, 1].map(() => Math.floor(N * random.uniform())); while (i === j);
        if (Math.hypot(...v[i].map((x, k) => x - v[j][k])) < fastest * random.uniform()) continue;
        [v[i], v[j]] = scatter(v[i], v[j], random);
        count++;
      }
      return count;
    }`,
  ],
])("%s by %s earns all points", async (id, _, source) => {
  const result = await exercises
    .find(({ files }) => files.id === id)
    .grade(source, { withHidden: true });
  expect(result.checks.filter((check) => check.status !== "right")).toEqual([]);
  expect(result.status).toBe("right");
});
