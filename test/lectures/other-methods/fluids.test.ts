// Lectures 16 to 18.
import { accepts, rejects } from "./judge.js";

accepts([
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
  [
    "16/drag",
    "Stokes's force times a correction",
    `export function drag(v, d, { density, viscosity }) {
      const Re = (Math.sqrt(v[0] ** 2 + v[1] ** 2 + v[2] ** 2) * d) / (viscosity / density);
      const factor = Re <= 1000 ? 1 + 0.15 * Re ** 0.687 : (0.44 * Re) / 24;
      return v.map((x) => -3 * Math.PI * viscosity * d * factor * x);
    }`,
  ],
  [
    "16/terminal",
    "steps of 0.19 % through just the stated range, with the first exercise's law",
    `export function terminal(d, density, fluid, g) {
      const nu = fluid.viscosity / fluid.density, excess = density / fluid.density - 1;
      const drag = (Re) => (Re <= 1000 ? 24 * Re * (1 + 0.15 * Re ** 0.687) : 0.44 * Re * Re);
      let Re = 1e-8;
      while (Re < 1e5 && drag(Re * 1.00095) < (4 * Math.abs(excess) * g * d ** 3) / (3 * nu * nu)) Re *= 1.0019;
      return (Math.sign(excess) * Re * nu) / d;
    }`,
  ],
  [
    "16/stress",
    "forward differences, a friction with no trace, and Simpson's rule",
    `export function stress({ velocity, pressure, viscosity }, x, y) {
      const h = 1e-4, [here, right, up] = [velocity(x, y), velocity(x + h, y), velocity(x, y + h)];
      const stretch = (viscosity * (right[0] - here[0] - up[1] + here[1])) / h, shear = (viscosity * (up[0] - here[0] + right[1] - here[1])) / h;
      return [[stretch - pressure(x, y), shear], [shear, -stretch - pressure(x, y)]];
    }
    export function forceOn(flow, R) {
      const force = [0, 0], step = Math.PI / 50;
      for (let n = 0; n < 100; n++) {
        const [x, y] = [R * Math.cos(n * step), R * Math.sin(n * step)];
        stress(flow, x, y).forEach(([p, q], k) => (force[k] += ((n % 2 ? 4 : 2) * step * (p * x + q * y)) / 3));
      }
      return force;
    }`,
  ],
  [
    "17/collide-stream",
    "pushing, with nothing in the solid sites",
    `const X = [0, 1, 0, -1, 0, 1, -1, -1, 1], Y = [0, 0, 1, 0, -1, 1, 1, -1, -1];
    export function collide(f, tau) {
      const [rho, jx, jy] = [X.map(() => 1), X, Y].map((c) => f.reduce((sum, part, k) => sum + part * c[k], 0));
      f.forEach((part, k) => {
        const j = X[k] * jx + Y[k] * jy, weight = 4 / 9 / 4 ** (X[k] ** 2 + Y[k] ** 2);
        f[k] = (1 - 1 / tau) * part + (weight / tau) * (rho + 3 * j + (9 * j * j - 3 * (jx * jx + jy * jy)) / (2 * rho));
      });
      return f;
    }
    export function stream(sites, solid) {
      const next = sites.map((row, y) => row.map((_, x) => (solid[y][x] ? [] : new Float64Array(9))));
      sites.forEach((row, y) => row.forEach((f, x) => solid[y][x] || f.forEach((part, k) => {
        const [i, j] = [(x + X[k] + row.length) % row.length, (y + Y[k] + sites.length) % sites.length];
        if (solid[j][i]) next[y][x][[0, 3, 4, 1, 2, 7, 8, 5, 6][k]] += part;
        else next[j][i][k] += part;
      })));
      return next;
    }`,
  ],
  [
    "17/viscosity",
    "the range of u, and the lattice's own Laplacian",
    `const range = (u) => Math.max(...u) - Math.min(...u);
    export const viscosityFrom = (before, after, steps) =>
      Math.log(range(before) / range(after)) / (steps * (2 - 2 * Math.cos((2 * Math.PI) / before.length)));
    export const tauFor = (Re, sites, speed) => (1 + (6 * speed * sites) / Re) / 2;`,
  ],
  [
    "18/wall",
    "rejection, and sums of twelve uniform numbers",
    `export function emit(mass, T, wallSpeed, random) {
      const normal = () => Array.from({ length: 12 }, () => random.uniform()).reduce((a, b) => a + b) - 6;
      let x;
      do x = 6 * random.uniform(); while (0.61 * random.uniform() > x * Math.exp((-x * x) / 2));
      return [x, normal(), normal()].map((v, k) => v * Math.sqrt(T / mass) + (k === 1 ? wallSpeed : 0));
    }`,
  ],
  [
    "18/cell",
    "visiting every pair",
    `export function scatter(a, b, random) {
      const n = a.map(() => random.normal()), scale = Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) / Math.hypot(...n);
      const first = a.map((x, k) => (x + b[k] + scale * n[k]) / 2);
      return [first, first.map((x, k) => a[k] + b[k] - x)];
    }
    export function collideCell(v, exposure, _, random) {
      let count = 0;
      for (let i = 0; i < v.length; i++)
        for (let j = 0; j < i; j++) {
          const g = Math.sqrt((v[i][0] - v[j][0]) ** 2 + (v[i][1] - v[j][1]) ** 2 + (v[i][2] - v[j][2]) ** 2);
          for (let left = exposure * g - random.uniform(); left > 0; left--, count++) [v[i], v[j]] = scatter(v[i], v[j], random);
        }
      return count;
    }`,
  ],
  [
    "18/slip",
    "two bins alone",
    `const rate = ({ x, velocity }) => (velocity[34] - velocity[15]) / (x[34] - x[15]);
    export const viscosity = (flow) => flow.stress / rate(flow);
    export const slipLength = (flow) => (flow.speed / 2 - flow.velocity[34]) / rate(flow) + flow.x[34] - flow.gap;`,
  ],
]);

rejects([
  [
    "18/wall",
    "one number for y and z",
    ["  return [", "  const z = random.normal();\n  return ["],
    ["thermal * random.normal(), thermal * random.normal()", "thermal * z, thermal * z"],
  ],
  [
    "18/wall",
    "the normal speed as the radius of Box and Muller",
    ["  return [", "  const phi = random.uniform(0, 2 * Math.PI);\n  return ["],
    [
      "random.normal(), thermal * random.normal()",
      "normal * Math.cos(phi), thermal * normal * Math.sin(phi)",
    ],
  ],
  ["18/cell", "neighbours in the list only", ["random.integer(1, N - 1)", "1"]],
  [
    "18/cell",
    "another pair's relative speed",
    [
      "if (random.uniform() * fastest > distance(velocities[i], velocities[j]))",
      "const k = random.integer(0, N - 1);\nif (random.uniform() * fastest > distance(velocities[k], velocities[(k + 1) % N]))",
    ],
  ],
  ["16/stress", "four points on the circle", ["parts = 360", "parts = 4"]],
  ["16/stress", "a step of ½", ["h = 1e-5", "h = 0.5"]],
  [
    "16/terminal",
    "a search up to the speed 10",
    ["[1e-12, 1e9]", "[1e-12, (10 * fluid.density * diameter) / fluid.viscosity]"],
  ],
  ["17/viscosity", "the logarithm to base ten", ["Math.log(", "Math.log10("]],
  ["18/cell", "a tenth too few tries", ["pairs * exposure", "0.9 * pairs * exposure"]],
]);
