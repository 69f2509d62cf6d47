// Lectures 00 to 04.
import { accepts, rejects } from "./judge.js";

const shake = (goesOn, isKept) => `
  export function shakeWater(before, atoms, m) {
    for (let sweep = 0; ${goesOn}; sweep++)
      for (const [i, j] of [[0, 1], [0, 2], [1, 2]]) {
        const [r, s] = [before, atoms].map((x) => x[i].map((own, k) => own - x[j][k]));
        const gap = Math.hypot(...r) ** 2 - Math.hypot(...s) ** 2;
        if (${isKept}) continue;
        const g = gap / (2 * (1 / m[i] + 1 / m[j]) * (r[0] * s[0] + r[1] * s[1] + r[2] * s[2]));
        r.forEach((x, k) => { atoms[i][k] += (g * x) / m[i]; atoms[j][k] -= (g * x) / m[j]; });
      }
    return atoms;
  }`;

accepts([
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
    "01/lookup",
    "the second derivative",
    `export function makeTable(u, a, b, n) {
      const table = [];
      for (let k = 0; k <= n; k++) table.push(u(a * a + k * ((b * b - a * a) / n)));
      return table;
    }
    export function lookUp(t, a, b, r2) {
      if (r2 >= b * b) return t.at(-1);
      const h = (b * b - a * a) / (t.length - 1);
      const k = Math.min(t.length - 2, Math.trunc((r2 - a * a) / h));
      return t[k] + ((t[k + 1] - t[k]) * (r2 - a * a - k * h)) / h;
    }
    export function sizeFor(u, a, b, tolerance) {
      const t = makeTable(u, a, b, 500);
      const bend = Math.max(...t.slice(2).map((y, k) => Math.abs(y - 2 * t[k + 1] + t[k])));
      return Math.ceil(1.5 * 500 * Math.sqrt(bend / (8 * tolerance)));
    }`,
  ],
  [
    "02/pairs",
    "a map of wide cells, and a test of the distance",
    `import { minimumImage } from "statphys/core";
    export function forEachPair({ box, count, positions: x }, cutoff, visit) {
      const n = box.map((side) => Math.max(1, Math.floor(side / (1.5 * cutoff))));
      const place = (i, k) => Math.floor((x[2 * i + k] * n[k]) / box[k]);
      const key = (a, b) => (((a % n[0]) + n[0]) % n[0]) + n[0] * (((b % n[1]) + n[1]) % n[1]);
      const apart = (i, j, k) => minimumImage(x[2 * i + k] - x[2 * j + k], box[k]);
      const cells = new Map();
      for (let i = 0; i < count; i++) {
        const [a, b, near] = [place(i, 0), place(i, 1), new Set()];
        for (let s = 0; s < 9; s++) near.add(key(a + (s % 3) - 1, b + Math.floor(s / 3) - 1));
        for (const c of near)
          for (const j of cells.get(c) ?? []) if (apart(i, j, 0) ** 2 + apart(i, j, 1) ** 2 < cutoff ** 2) visit(j, i);
        cells.set(key(a, b), [...(cells.get(key(a, b)) ?? []), i]);
      }
    }`,
  ],
  ["03/shake", "a hundred sweeps", shake("sweep < 100", "false")],
  [
    "03/shake",
    "mending what is off by 10⁻⁹",
    shake("sweep < 1000", "Math.abs(Math.hypot(...s) - Math.hypot(...r)) < 1e-9"),
  ],
  [
    "03/shake",
    "mending squares that are off by 10⁻⁹",
    shake("sweep < 1000", "Math.abs(gap) < 1e-9"),
  ],
  [
    "04/inertia",
    "Steiner's theorem",
    `const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
    export function inertia(positions, masses) {
      const M = masses.reduce((a, b) => a + b);
      const R = [0, 1, 2].map((k) => dot(masses, positions.map((r) => r[k])) / M);
      const of = (r, a, b) => (a === b) * dot(r, r) - r[a] * r[b];
      return R.map((_, a) => R.map((_, b) => dot(masses, positions.map((r) => of(r, a, b))) - M * of(R, a, b)));
    }
    export function momentAbout(tensor, axis) {
      const n = axis.map((x) => x / Math.hypot(...axis));
      return dot(n, tensor.map((row) => dot(row, n)));
    }`,
  ],
  [
    "04/quaternion",
    "Rodrigues's formula, and a guard of 10⁻¹²",
    `const cross = (a, b) => [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
    export const toMatrix = ([w, ...u]) =>
      [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map((e) => e.map((x, k) => x - 2 * w * cross(u, e)[k] + 2 * cross(u, cross(u, e))[k]));
    export function advance([w, ...u], spin, dt) {
      const rate = Math.hypot(...spin);
      if (rate < 1e-12) return [w, ...u];
      const half = ((rate * dt) % (2 * Math.PI)) / 2;
      const [c, v] = [Math.cos(half), spin.map((x) => (x / rate) * Math.sin(half))];
      return [w * c - u[0] * v[0] - u[1] * v[1] - u[2] * v[2], ...cross(u, v).map((x, k) => x + w * v[k] + c * u[k])];
    }`,
  ],
]);

rejects([
  [
    "01/verlet",
    "one particle after the other",
    [
      "const before = forcesAt(positions);",
      "velocities.forEach((_, n) => {\n  const half = dt / 2 / masses[Math.floor(n / dimension)];\n  velocities[n] += half * forcesAt(positions)[n];\n  positions[n] += dt * velocities[n];\n  velocities[n] += half * forcesAt(positions)[n];\n});\nreturn;",
    ],
  ],
  ["01/lookup", "the error of the first interval alone", ["n < 2 * trial", "n < 2"]],
  ["01/lookup", "a signed error", ["Math.abs(", "("]],
  [
    "02/lists",
    "the upper face inside the box",
    [
      "const share = wrap(positions[dimension * i + k], box[k]) / box[k];",
      "let share = positions[dimension * i + k] / box[k];\nwhile (share < 0) share++;\nwhile (share > 1) share--;",
    ],
  ],
]);
