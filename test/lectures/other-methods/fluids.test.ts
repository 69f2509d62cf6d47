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
