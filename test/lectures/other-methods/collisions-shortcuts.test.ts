// Lectures 10 to 13: answers that are right in the middle of their statements, and wrong at an end.
import { deniesPoints } from "./judge.js";

deniesPoints([
  ["10/collision-time", "a tolerance on b", ["b >= 0", "b >= -1e-9"]],
  [
    "10/collision-time",
    "a tolerance on b, relative to σv",
    ["b >= 0", "b >= -1e-9 * sigma * Math.hypot(...v)"],
  ],
  [
    "10/collision-time",
    "a tolerance on the time",
    ["return Math.max(0, ", "return ((t) => (t < 1e-9 ? 0 : t))("],
  ],
  [
    "10/collision-time",
    "a tolerance on the gap",
    [
      "const discriminant",
      `if (Math.hypot(...r) < sigma * (1 + 1e-8)) return 0;
const discriminant`,
    ],
  ],
  [
    "10/collision-time",
    "a tolerance on the discriminant",
    ["discriminant < 0", "discriminant < 1e-9 * b * b"],
  ],
  [
    "10/collision-time",
    "a horizon",
    [
      "const discriminant",
      `if (-b / dot(v, v) > 1e9) return Infinity;
const discriminant`,
    ],
  ],
  [
    "10/collision-time",
    "a collision of overlapping balls at rest",
    [
      "if (b >= 0)",
      `if (dot(v, v) === 0 && dot(r, r) < sigma ** 2) return 0;
if (b >= 0)`,
    ],
  ],
  [
    "10/collision-rule",
    "a as the lighter ball",
    [
      "(a.mass * b.mass) / (a.mass + b.mass)",
      "(a.mass * Math.max(a.mass, b.mass)) / (a.mass + b.mass)",
    ],
  ],
  [
    "10/collision-rule",
    "a heavy ball as a wall",
    [
      "(a.mass * b.mass) / (a.mass + b.mass)",
      "b.mass > 1e4 * a.mass ? a.mass : (a.mass * b.mass) / (a.mass + b.mass)",
    ],
  ],
  [
    "10/collision-rule",
    "equal masses for equal radii",
    [
      "(a.mass * b.mass) / (a.mass + b.mass)",
      "a.radius === b.radius ? a.mass / 2 : (a.mass * b.mass) / (a.mass + b.mass)",
    ],
  ],
  [
    "10/collision-rule",
    "no impulse below a tolerance",
    [
      "a.velocity = ",
      `if (impulse / mu < 1e-9) return;
a.velocity = `,
    ],
  ],
  [
    "10/collision-rule",
    "spins that are lost",
    [
      "a.velocity = ",
      `a.spin.fill(0);
a.velocity = `,
    ],
  ],
  [
    "10/collision-rule",
    "a push apart",
    [
      "a.velocity = ",
      `a.position = a.position.map((x, k) => x + 1e-3 * n[k]);
a.velocity = `,
    ],
  ],
  [
    "10/rods",
    "at most 10,000 collisions",
    ["let left = time; left > 0;", "let left = time, n = 0; left > 0 && n++ < 1e4;"],
  ],
  ["10/rods", "no collision without a wait", ["wait < dt", "wait > 0 && wait < dt"]],
  ["10/rods", "a tolerance on the speeds", ["v[i] > v[i + 1]", "v[i] > v[i + 1] + 1e-9"]],
  ["10/rods", "a tolerance on the time", ["left > 0", "left > 1e-9"]],
  ["11/crossing", "a tolerance on the velocity", ["v === 0", "Math.abs(v) < 1e-9"]],
  [
    "11/crossing",
    "no exit without a wait",
    ["Math.min(...waits)", "Math.min(...waits.filter((wait) => wait > 0))"],
  ],
  ["11/crossing", "no sectors below zero", ["(sector[k] +", "(Math.abs(sector[k]) +"]],
  ["11/crossing", "a clock that cannot be at zero", ["since + Math", "(since || 1) + Math"]],
  [
    "11/heap",
    "a tolerance on the times",
    ["timeAt(child) >= time", "timeAt(child) >= time - 1e-12"],
  ],
  [
    "11/heap",
    "a large number for never",
    ["heap.time[part[place]] : Infinity", "Math.min(1e30, heap.time[part[place]]) : Infinity"],
    ["timeAt(child) >= time", "timeAt(child) >= Math.min(1e30, time)"],
  ],
  [
    "11/heap",
    "no way back from never",
    [
      "heap.time[i] = time;",
      `const old = heap.time[i];
heap.time[i] = time;
if (old === Infinity) return;`,
    ],
  ],
  ["11/heap", "at most 13 levels", ["for (;;)", "for (let level = 0; level < 13; level++)"]],
  [
    "11/heap",
    "another particle's time changed",
    [
      "if (timeAt(child) >= time) return;",
      "if (timeAt(child) >= time) return void (heap.time[part[0]] -= Number(pos[i] > 0));",
    ],
  ],
  [
    "11/pressure",
    "a mean over no collisions",
    [
      "log.mass * speed, 0)",
      "(log.mass * speed) / log.speeds.length, 0) / (log.speeds.length / log.speeds.length ** 2)",
    ],
  ],
  ["11/pressure", "a least duration", ["/ log.duration", "/ Math.max(1e-6, log.duration)"]],
  [
    "12/contact-velocity",
    "the size of the normal part",
    ["x - along * n[k]", "x - Math.abs(along) * n[k]"],
  ],
  [
    "12/contact-velocity",
    "a tolerance on the tangential part",
    [
      "u.map((x, k) => x - along * n[k])",
      "u.map((x, k) => x - along * n[k]).map((x) => (Math.abs(x) < 1e-9 ? 0 : x))",
    ],
  ],
  [
    "12/contact-velocity",
    "a as the smaller sphere",
    ["a.radius * spin", "Math.min(a.radius, b.radius) * spin"],
  ],
  [
    "12/rough-collision",
    "0/0 when nothing slips",
    ["(u[k] - along * nk));", "(((u[k] - along * nk) / slip) * slip));"],
    [
      "const J",
      `const slip = Math.hypot(...u.map((x, k) => x - along * n[k]));
const J`,
    ],
  ],
  ["12/rough-collision", "nearly smooth as smooth", ["(1 - et)", "(et > 0.9999 ? 0 : 1 - et)"]],
  [
    "12/rough-collision",
    "no grip below a tolerance",
    [
      "mu / (1 + 5 / 2)",
      "Math.hypot(...cross(u, n)) < 1e-6 * Math.abs(along) ? 0 : mu / (1 + 5 / 2)",
    ],
  ],
  ["12/temperature-ratio", "six spheres", ["(axes * count)", "(dimension === 3 ? 18 : count)"]],
  [
    "12/temperature-ratio",
    "a guard against a cold gas",
    ["temperature(particles)", "(temperature(particles) + 1e-12)"],
  ],
  [
    "12/temperature-ratio",
    "spins from the particles",
    ["spins.entries()", "(particles.spins ?? []).entries()"],
  ],
  ["13/inelastic-rule", "a least restitution", ["Math.sqrt(r)", "(r < 1e-6 ? 0 : Math.sqrt(r))"]],
  [
    "13/inelastic-rule",
    "a tangent from the slope",
    [
      "[-n[1], n[0]]",
      "[-n[1] / n[0], 1].map((x, _, t) => (x * Math.sign(n[0])) / Math.hypot(...t))",
    ],
  ],
  [
    "13/inelastic-rule",
    "no grip below a tolerance",
    ["* slip;", "* (Math.abs(slip) < 1e-9 ? 0 : slip);"],
  ],
  [
    "13/bounce-heights",
    "no heights below a millimetre",
    ["heights.map(", "heights.filter((height) => height - radius > 1e-3).map("],
  ],
  [
    "13/bounce-heights",
    "a restitution of at most 0.99",
    ["Math.exp(slope / 2)", "Math.min(0.99, Math.exp(slope / 2))"],
  ],
  [
    "13/bounce-heights",
    "an expansion about e = 0.9",
    [
      "Math.exp(slope / 2)",
      "((x) => 0.9 * (1 + x + x ** 2 / 2 + x ** 3 / 6))(slope / 2 - Math.log(0.9))",
    ],
  ],
  [
    "13/bounce-heights",
    "weights that favour the first bounces",
    [
      "const middle",
      `const sum = (gaps) => gaps.reduce((total, y) => total + Math.exp(y), 0);
return Math.sqrt(sum(logs.slice(1)) / sum(logs.slice(0, -1)));
const middle`,
    ],
  ],
  ["13/cooling-time", "disks and spheres only", ["(2 * dimension)", "(dimension === 2 ? 4 : 6)"]],
  [
    "13/cooling-time",
    "a guard against elastic grains",
    ["(1 - restitution ** 2)", "Math.max(1e-3, 1 - restitution ** 2)"],
  ],
  [
    "13/cooling-time",
    "even steps in time",
    ["fitLine(times,", "fitLine(times.map((_, n) => n * times[1]),"],
  ],
  [
    "13/cooling-time",
    "the 200th sample taken for the last",
    [
      "fitLine(times, straightened)",
      "fitLine([0, times.at(-1) / 2, times.at(-1)], [0, 100, 199].map((n) => straightened[n] ?? 0))",
    ],
  ],
]);
