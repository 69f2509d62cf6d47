// Lectures 00 to 04.
import { accepts, rejects } from "./judge.js";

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
