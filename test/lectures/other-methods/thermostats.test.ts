// Lectures 05 to 09.
import { accepts, rejects } from "./judge.js";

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

accepts([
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
    "08/maxwell",
    "keeping the spare number of Box and Muller",
    `let spare = [];
    function normal(random) {
      if (spare.length === 0) {
        const [r, phi] = [Math.sqrt(-2 * Math.log(random.uniform())), 2 * Math.PI * random.uniform()];
        spare = [r * Math.cos(phi), r * Math.sin(phi)];
      }
      return spare.pop();
    }
    export const drawVelocity = (m, T, d, random) => Array.from({ length: d }, () => Math.sqrt(T / m) * normal(random));`,
  ],
  [
    "07/heat-capacity",
    "the variances of ten blocks",
    `import { mean, variance } from "statphys/stats";
    export function capacityPerAtom(E, T, count) {
      const n = Math.floor(E.length / 10);
      const parts = Array.from({ length: 10 }, (_, k) => variance(E.slice(k * n, (k + 1) * n)) / (count * T * T));
      return { mean: mean(parts), error: Math.sqrt(variance(parts) / 10) };
    }`,
  ],
  [
    "05/fluctuations",
    "a bootstrap of blocks",
    fluctuations(`const [T, n] = [mean(all), Math.floor(all.length / 40)];
      const parts = Array.from({ length: 40 }, (_, k) => mean(all.slice(k * n, (k + 1) * n).map((x) => (f / 2) * (x / T - 1) ** 2)));
      const again = Array.from({ length: 100 }, () => mean(parts.map(() => parts[Math.floor(40 * Math.random())])));
      return { mean: ratio(all), error: Math.sqrt(variance(again)) };`),
  ],
  [
    "06/friction",
    "a series for a small ξ dt",
    `export function frictionStep(p, force, xi, dt) {
      const x = xi * dt;
      if (Math.abs(x) < 1e-5) return p + (force - xi * p) * dt * (1 - x / 2);
      return force / xi + (p - force / xi) * Math.exp(-x);
    }
    export const berendsenFriction = (now, target, tau) => 0.5 / tau - target / (2 * tau * now);`,
  ],
  [
    "07/integrator",
    "a kick with friction, solved exactly",
    `export function step({ x, v, xi }, forcesAt, T, Q, dt) {
      const kick = () => {
        const span = xi === 0 ? dt / 2 : -Math.expm1((-xi * dt) / 2) / xi;
        v = forcesAt(x).map((f, i) => v[i] + (f - xi * v[i]) * span);
      };
      kick();
      x = x.map((y, i) => y + dt * v[i]);
      xi += (dt * (Math.hypot(...v) ** 2 - v.length * T)) / Q;
      kick();
      return { x, v, xi };
    }`,
  ],
  [
    "07/conserved",
    "the rectangles before each sample",
    `export function conserved(E, xi, dt, f, T, Q) {
      let sum = 0;
      return E.map((e, n) => e + (Q * xi[n] ** 2) / 2 + f * T * dt * (sum += xi[n - 1] ?? 0));
    }
    export const massFor = (period, f, T) => 2 * f * T * (period / 6.283) ** 2;`,
  ],
  [
    "08/collide",
    "one clock for all particles",
    `export function collide({ count, masses, velocities, dimension: d }, T, rate, dt, random) {
      for (let t = 0; (t -= Math.log(random.uniform()) / (count * rate)) < dt; ) {
        const i = random.integer(0, count - 1);
        for (let k = 0; k < d; k++) velocities[d * i + k] = random.normal() * Math.sqrt(T / masses[i]);
      }
    }`,
  ],
  [
    "08/collide",
    "new velocities for all, of which some are kept",
    `export function collide(p, T, rate, dt, random) {
      const owner = (n) => Math.floor(n / p.dimension);
      const fresh = p.velocities.map((_, n) => random.normal() * Math.sqrt(T / p.masses[owner(n)]));
      const escapes = Array.from(p.masses, () => random.uniform() <= Math.exp(-rate * dt));
      p.velocities = fresh.map((v, n) => (escapes[owner(n)] ? p.velocities[n] : v));
    }`,
  ],
  [
    "08/diffusion",
    "the last frame alone",
    `import { mean } from "statphys/stats";
    export function diffusion(frames, interval) {
      const squares = frames.at(-1).positions.map((x, k) => (x - frames[0].positions[k]) ** 2);
      return mean(squares) / (2 * interval * (frames.length - 1));
    }
    export function withoutBath(rates, D) {
      const [x, y] = [mean(rates), mean(D.map((each) => 1 / each))];
      const slope = (mean(rates.map((rate, n) => rate / D[n])) - x * y) / (mean(rates.map((rate) => rate * rate)) - x * x);
      return 1 / (y - slope * x);
    }`,
  ],
  [
    "09/barostat",
    "the linearised root",
    `export function barostatStep(cell, P, target, kappa, dt, tau) {
      const factor = 1 + (kappa * dt * (P - target)) / (tau * cell.box.length);
      for (const list of [cell.box, cell.positions]) list.forEach((x, n) => (list[n] = factor * x));
      return cell;
    }`,
  ],
]);

rejects([
  [
    "08/maxwell",
    "one radius of Box and Muller for all components",
    ["Math.sqrt(T / mass)", "Math.sqrt(-2 * (T / mass) * Math.log(random.uniform()))"],
    ["random.normal()", "Math.cos(random.uniform(0, 2 * Math.PI))"],
  ],
  [
    "08/collide",
    "one number for all components",
    ["const hit = isHit();", "const [hit, z] = [isHit(), random.normal()];"],
    ["* random.normal()", "* z"],
  ],
  [
    "08/collide",
    "a flat distribution",
    ["random.normal()", "Math.sqrt(3) * random.uniform(-1, 1)"],
  ],
  ["08/collide", "positive components only", ["random.normal()", "Math.abs(random.normal())"]],
  [
    "08/collide",
    "the mean mass",
    ["const chance", "const M = masses.reduce((a, b) => a + b) / masses.length;\nconst chance"],
    ["T / mass", "T / M"],
  ],
  [
    "08/collide",
    "the first particles always struck",
    ["= isHit();", "= i < chance * masses.length;"],
  ],
  ["05/fluctuations", "a fixed band", ["4 * ratio.error", "0.2"]],
  ["05/fluctuations", "two standard errors", ["4 * ratio.error", "2 * ratio.error"]],
  ["05/fluctuations", "eight standard errors", ["4 * ratio.error", "8 * ratio.error"]],
  [
    "07/integrator",
    "one particle after the other",
    [
      "  verlet();",
      "x.forEach((_, i) => {\n  v[i] += (dt / 2) * forcesAt(x)[i];\n  x[i] += dt * v[i];\n  v[i] += (dt / 2) * forcesAt(x)[i];\n});",
    ],
    "first-order",
  ],
  [
    "06/friction",
    "a power series",
    [
      "const loss = -Math.expm1(-xi * dt);",
      "let loss = 0;\nfor (let n = 1, term = xi * dt; n < 40; term *= (-xi * dt) / ++n) loss += term;",
    ],
  ],
  ["08/collide", "two components in space", ["n < dimension * (i + 1)", "n < dimension * i + 2"]],
  ["08/collide", "velocities that are NaN", ["T / mass", "-T / mass"]],
  [
    "08/collide",
    "waiting times from Math.random",
    [
      "masses.forEach((mass, i) => {\n    const hit = isHit();",
      "const times = [];\nfor (let t = 0; (t -= Math.log(1 - Math.random()) / rate / masses.length) < dt; ) times.push(t);\ntimes.forEach(() => {\n  const i = random.integer(0, masses.length - 1), mass = masses[i], hit = true;",
    ],
    "unseeded",
  ],
]);
