// Lectures 14 and 15: answers that are right in the middle of their statements, and wrong at an end.
import { deniesPoints } from "./judge.js";

deniesPoints([
  [
    "14/zeno-time",
    "no time for a ball on the floor",
    [
      "const impact",
      `if (height === 0) return 0;
const impact`,
    ],
  ],
  [
    "14/zeno-time",
    "a tolerance on the height",
    [
      "const impact",
      `if (height > 0 && height < 1e-6) return 0;
const impact`,
    ],
  ],
  ["14/zeno-time", "10,000 bounces", ["(e / (1 - e))", "((e - e ** 1e4) / (1 - e))"]],
  [
    "14/zeno-time",
    "no bounce slower than 10⁻⁹",
    ["(e / (1 - e))", "(Math.max(0, e - 1e-9 / impact) / (1 - e) || 0)"],
  ],
  [
    "14/zeno-time",
    "0/0 for a ball at rest on the floor",
    ["(velocity + impact) / g", "(impact / g) * (1 + velocity / impact)"],
  ],
  ["14/tc-rule", "a collision at time 0 forgotten", ["?? -Infinity", "|| -Infinity"]],
  ["14/tc-rule", "a large number for never", ["?? -Infinity", "?? -1e9"]],
  ["14/tc-rule", "a tolerance on the wait", [">= contactTime", ">= contactTime - 1e-9"]],
  ["14/tc-rule", "nine tenths of t_c", [">= contactTime", ">= 0.9 * contactTime"]],
  ["14/tc-rule", "no restitution of zero", ["dissipates ? e : 1", "(dissipates && e) || 1"]],
  [
    "14/tc-rule",
    "clocks for 1,000 particles",
    ["for (const i of both)", "for (const i of both.filter((each) => each < 1000))"],
  ],
  [
    "14/tc-rule",
    "clocks kept between calls",
    ["const latest = new Map<number, number>();", ""],
    [
      "export function",
      `const latest = new Map();
export function`,
    ],
  ],
  ["14/threshold", "11 % too much", ["root ** 2", "1.11 * root ** 2"]],
  ["14/threshold", "11 % too little", ["root ** 2", "0.89 * root ** 2"]],
  [
    "14/threshold",
    "equal masses from 0.65 on",
    ["1 + middleMass", "middleMass > 0.65 ? 2 : 1 + middleMass"],
  ],
  ["15/signorini", "a small gap as none", ["-gap / dt", "(gap < 1e-9 ? 0 : -gap) / dt"]],
  [
    "15/signorini",
    "a heavy rod as a wall",
    ["1 / right.mass", "(right.mass > 1e9 ? 0 : 1 / right.mass)"],
  ],
  [
    "15/signorini",
    "no force below a tolerance",
    [
      "return Math.max",
      `if (missing < 1e-9) return 0;
return Math.max`,
    ],
  ],
  [
    "15/signorini",
    "other forces that always press",
    ["(dt * force)", "(dt * Math.abs(force) * (mass === left.mass ? 1 : -1))"],
  ],
  [
    "15/coulomb",
    "a tolerance on the slip",
    ["(-tangentialMass * v)", "(Math.abs(v) < 1e-9 ? 0 : -tangentialMass * v)"],
  ],
  ["15/coulomb", "a friction of at most 1", ["mu * normal", "Math.min(1, mu) * normal"]],
  ["15/coulomb", "no friction of zero", ["mu * normal", "(mu || 0.5) * normal"]],
  ["15/coulomb", "a cone that is 0.1 % too wide", ["size <= limit", "size <= 1.001 * limit"]],
  ["15/stack", "1,000 sweeps", ["20_000", "1000"]],
  [
    "15/stack",
    "forces two parts in 10⁶ too large",
    ["return forces;", "return forces.map((R) => R * (1 + 1.8e-6));"],
  ],
  [
    "15/stack",
    "forces to eight decimals",
    ["return forces;", "return forces.map((R) => Number(R.toFixed(8)));"],
  ],
  [
    "15/stack",
    "a floor that holds a body that leaves",
    ["Math.max(0, wanted)", "(i === 0 ? wanted : Math.max(0, wanted))"],
  ],
  ["15/stack", "no gravity of zero", ["g * dt", "(g || 9.81) * dt"]],
]);
