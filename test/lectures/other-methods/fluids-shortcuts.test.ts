// Lectures 16 to 18: answers that are right in the middle of their statements, and wrong at an end.
import { deniesPoints } from "./judge.js";

deniesPoints([
  [
    "16/drag",
    "Stokes's law below Re = 10⁻⁶",
    ["0.15 * Re ** 0.687", "(Re < 1e-6 ? 0 : 0.15 * Re ** 0.687)"],
  ],
  ["16/drag", "Newton's law from Re = 950", ["Re > 1000", "Re > 950 && Re !== 1000"]],
  ["16/drag", "the fit up to Re = 1100", ["Re > 1000", "Re > 1100"]],
  ["16/drag", "a drag crisis", ["? 0.44", "? (Re > 2e5 ? 0.1 : 0.44)"]],
  ["16/drag", "a tolerance on the speed", ["speed === 0", "speed < 1e-9"]],
  ["16/drag", "rest judged by x alone", ["speed === 0", "velocity[0] === 0"]],
  [
    "16/terminal",
    "Newton's law once Stokes's Re passes 10⁴",
    [
      "let [low",
      `if (wanted / 24 > 1e4) return (Math.sign(excess) * Math.sqrt(wanted / 0.44) * fluid.viscosity) / (fluid.density * diameter);
let [low`,
    ],
  ],
  [
    "16/terminal",
    "Newton's law from Re = 900",
    ["dragCoefficient(Re) *", "(Re > 900 ? 0.44 : dragCoefficient(Re)) *"],
  ],
  [
    "16/terminal",
    "Stokes's law below Re = 10⁻³",
    ["dragCoefficient(Re) *", "(Re < 1e-3 ? 24 / Re : dragCoefficient(Re)) *"],
  ],
  ["16/terminal", "0.15 % too much", ["Math.sign(excess) *", "1.0015 * Math.sign(excess) *"]],
  [
    "16/terminal",
    "a search up to the speed 100",
    ["1e9]", "(100 * fluid.density * diameter) / fluid.viscosity]"],
  ],
  ["16/terminal", "the Earth's gravity at most", ["* g *", "* Math.min(g, 10) *"]],
  [
    "16/terminal",
    "nearly floating as floating",
    [
      "let [low",
      `if (Math.abs(excess) < 1e-3 * fluid.density) return 0;
let [low`,
    ],
  ],
  [
    "16/stress",
    "a circle of radius 1 always",
    [
      "const parts",
      `radius = 1;
const parts`,
    ],
  ],
  ["16/stress", "no divergence assumed", ["const p =", "slopes[1][1] = -slopes[0][0];\nconst p ="]],
  ["16/stress", "24 points on the circle", ["parts = 360", "parts = 24"]],
  [
    "16/stress",
    "a step in proportion to the distance from the origin",
    ["h = 1e-5", "h = 1e-5 * Math.hypot(x, y)"],
  ],
  [
    "16/stress",
    "a forward difference of 0.01",
    ["h = 1e-5", "h = 0.005"],
    ["x - dx, y - dy", "x, y"],
    ["x + dx, y + dy", "x + 2 * dx, y + 2 * dy"],
  ],
  [
    "16/stress",
    "twice the pressure's force",
    ["stress(flow, radius * nx", "stress({ ...flow, viscosity: 0 }, radius * nx"],
    ["* length;", "* 2 * length;"],
  ],
  ["16/stress", "a force 0.12 % too large", ["* length;", "* 1.0012 * length;"]],
  [
    "17/equilibrium",
    "no negative populations",
    ["return weight * rho * (", "return weight * rho * Math.max(0, "],
  ],
  [
    "17/equilibrium",
    "a slow fluid as one at rest",
    [
      "return C.map",
      `if (Math.hypot(u, v) < 1e-6) u = v = 0;
return C.map`,
    ],
  ],
  ["17/equilibrium", "a guard against an empty site", [", 0) / rho", ", 0) / (rho + 1e-12)"]],
  [
    "17/collide-stream",
    "no negative populations",
    ["f[k] - (f[k] - target) / tau", "Math.max(0, f[k] - (f[k] - target) / tau)"],
  ],
  ["17/collide-stream", "a τ of at most 2", ["/ tau;", "/ Math.min(2, tau);"]],
  [
    "17/collide-stream",
    "single precision",
    ["sites[fromY][fromX][k]", "Math.fround(sites[fromY][fromX][k])"],
  ],
  [
    "17/collide-stream",
    "an empty population taken for a missing one",
    ["sites[fromY][fromX][k]", "sites[fromY][fromX][k] || own[k]"],
  ],
  [
    "17/collide-stream",
    "the walls of an earlier call",
    [
      "export function stream",
      `const known = {};
export function stream`,
    ],
    [
      "return sites.map",
      `solid = known[[nx, ny]] ??= solid;
return sites.map`,
    ],
  ],
  [
    "17/collide-stream",
    "the old lattice overwritten",
    ["return sites.map(", "return Object.assign(sites, sites.map("],
    [
      `    ),
  );`,
      `    ),
  ));`,
    ],
  ],
  ["17/viscosity", "0.55 % too much", ["Math.log(", "1.0055 * Math.log("]],
  [
    "17/viscosity",
    "a projection on the sine alone",
    ["Math.sqrt(variance(wave))", "wave.reduce((sum, u, y) => sum + u * Math.sin(k * y), 0)"],
  ],
  [
    "17/viscosity",
    "the difference of two fixed rows",
    ["Math.sqrt(variance(wave))", "wave[0] - wave[wave.length >> 1]"],
  ],
  [
    "17/viscosity",
    "a τ of at least 0.501",
    [
      "return 0.5 + (3 * speed * sites) / reynolds",
      "return Math.max(0.501, 0.5 + (3 * speed * sites) / reynolds)",
    ],
  ],
  ["18/wall", "a wall 5 % too hot", ["T / mass", "(1.05 * T) / mass"]],
  ["18/wall", "a least mass", ["T / mass", "T / Math.max(1e-12, mass)"]],
  [
    "18/wall",
    "no speed beyond three thermal ones",
    ["thermal * normal", "thermal * Math.min(3, normal)"],
  ],
  [
    "18/wall",
    "a spare number from the last wall",
    [
      "export function",
      `let spare;
export function`,
    ],
    [
      "return [",
      `const z = spare ?? thermal * random.normal();
spare = spare === undefined ? thermal * random.normal() : undefined;
return [`,
    ],
    [", thermal * random.normal()]", ", z]"],
  ],
  [
    "18/cell",
    "directions from a cube",
    [
      "[sine * Math.cos(phi), sine * Math.sin(phi), cosine]",
      "[0, 1, 2].map(() => random.uniform(-1, 1)).map((x, _, n) => x / Math.hypot(...n))",
    ],
  ],
  [
    "18/cell",
    "0/0 for equal velocities",
    ["distance(a, b) / 2", "distance(a, b) ** 2 / (2 * distance(a, b))"],
  ],
  [
    "18/cell",
    "a swap for a collision",
    ["scatter(velocities[i], velocities[j], random)", "[velocities[j], velocities[i]]"],
  ],
  ["18/cell", "3 % too few tries", ["pairs * exposure", "0.97 * pairs * exposure"]],
  ["18/cell", "one collision for a pair at most", ["n < tries", "n < tries && collisions < pairs"]],
  ["18/cell", "1,000 tries at most", ["n < tries", "n < Math.min(1000, tries)"]],
  [
    "18/cell",
    "only the first 200 simulators",
    [
      "const i = random.integer(0, N - 1);",
      "const M = Math.min(N, 200), i = random.integer(0, M - 1);",
    ],
    ["random.integer(1, N - 1)) % N", "random.integer(1, M - 1)) % M"],
  ],
  ["18/slip", "a fit that reaches into the layers", ["< 0.25", "< 0.37"]],
  [
    "18/slip",
    "the expansion for a small slip",
    [
      "(flow.speed / shearRate(flow) - flow.gap) / 2",
      "((x) => (flow.gap * (x + x * x + x ** 3 + x ** 4)) / 2)(1 - (shearRate(flow) * flow.gap) / flow.speed)",
    ],
  ],
  [
    "18/slip",
    "a tolerance on the shear rate",
    ["flow.stress / shearRate(flow)", "flow.stress / Math.max(1e-6, shearRate(flow))"],
  ],
]);
