// Lectures 00 to 04: answers that are right in only a corner of what their statement admits.
import { deniesPoints } from "./judge.js";

deniesPoints([
  ["00/kinetic-energy", "a threshold on the energy", ["sum / 2", "sum < 1e-6 ? 0 : sum / 2"]],
  [
    "00/kinetic-energy",
    "no energy for one particle",
    ["let sum", "if (count < 2) return 0;\nlet sum"],
  ],
  ["00/kinetic-energy", "room for 1000 particles", ["i < count", "i < Math.min(count, 1000)"]],

  ["01/force-shift", "a soft core", ["4 * (r ** -12", "4 * (Math.max(r, 0.8) ** -12"]],
  ["01/force-shift", "a largest force", ["force(r) -", "Math.min(force(r), 1e6) -"]],
  ["01/force-shift", "an end at r = 5", ["r >= cutoff", "r >= Math.min(cutoff, 5)"]],
  ["01/force-shift", "a margin at the cutoff", ["r < cutoff ?", "r < cutoff + 1e-6 ?"]],

  [
    "01/lookup",
    "a table from 0 refused",
    ["  return Array.from", "if (!from) return [];\nreturn Array.from"],
  ],
  [
    "01/lookup",
    "the last point pulled inside",
    [
      "const place = (size * (r2 - from ** 2)) / (to ** 2 - from ** 2)",
      "const place = (size * (Math.min(r2, to ** 2 - 1e-10) - from ** 2)) / (to ** 2 - from ** 2)",
    ],
  ],
  [
    "01/lookup",
    "snapping to a point",
    ["return table[n] +", "return place - n < 1e-6 ? table[n] : table[n] +"],
  ],
  [
    "01/lookup",
    "a smallest size of 16",
    ["return 1 + Math.floor(", "return Math.max(16, 1 + Math.floor("],
    ["tolerance));", "tolerance)));"],
  ],
  [
    "01/lookup",
    "twice the next power of two",
    [
      "1 + Math.floor(1.2 * trial * Math.sqrt(worst / tolerance))",
      "2 ** Math.ceil(1 + Math.log2(trial * Math.sqrt(worst / tolerance)))",
    ],
  ],
  ["01/lookup", "the first half alone", ["n < 2 * trial", "n < 1.3 * trial"]],
  ["01/lookup", "a smallest tolerance", ["worst / tolerance", "worst / Math.max(tolerance, 1e-8)"]],

  [
    "01/verlet",
    "forces kept from the step before",
    [
      "const before = forcesAt(positions);",
      "const before = kept.get(particles) ?? forcesAt(positions);",
    ],
    [
      "kick(forcesAt(positions), dt / 2);",
      "kick(kept.set(particles, forcesAt(positions)).get(particles), dt / 2);",
    ],
    ["export function", "const kept = new WeakMap();\nexport function"],
  ],
  ["01/verlet", "a largest step", ["  const before", "dt = Math.min(dt, 1);\nconst before"]],
  [
    "01/verlet",
    "a smallest mass",
    ["masses[Math.floor(n / dimension)]", "Math.max(0.01, masses[Math.floor(n / dimension)])"],
  ],

  ["02/lists", "a nudge over the face", ["share * cells[k]", "share * cells[k] + 1e-6"]],
  ["02/lists", "single precision", ["share * cells[k]", "Math.fround(share) * cells[k]"]],
  [
    "02/lists",
    "16 bits for a particle's number",
    ["list = new Array<number>(count)", "list = new Int16Array(count)"],
  ],
  [
    "02/lists",
    "a hundred boxes added",
    [
      "wrap(positions[dimension * i + k], box[k])",
      "((positions[dimension * i + k] + 100 * box[k]) % box[k])",
    ],
  ],

  [
    "02/pairs",
    "cells a little too narrow",
    ["Math.floor(side / cutoff)", "Math.floor(side / cutoff + 0.11)"],
  ],
  [
    "02/pairs",
    "cells at least 1 wide",
    ["Math.floor(side / cutoff)", "Math.max(1, Math.floor(side / Math.max(cutoff, 1)))"],
  ],
  [
    "02/pairs",
    "as many cells along each side",
    ["Math.floor(side / cutoff)", "Math.floor(Math.min(...box) / cutoff)"],
  ],
  [
    "02/pairs",
    "no pairs at one place",
    [
      "j = list[j]) visit(i, j);\n      for",
      "j = list[j]) if (positions[2 * i] !== positions[2 * j]) visit(i, j);\n      for",
    ],
  ],

  ["02/structure", "the reach built in", ["reach / bins", "(0.45 * Math.min(...box)) / bins"]],
  [
    "02/structure",
    "no pairs that nearly touch",
    ["bin < bins", "bin < bins && Math.hypot(...r) > 1e-6"],
  ],
  [
    "02/structure",
    "a guard against empty shells",
    [
      "(ball((bin + 1) * width) - ball(bin * width))",
      "(ball((bin + 1) * width) - ball(bin * width) + 1e-12)",
    ],
  ],

  [
    "03/molecular-temperature",
    "at least one bond",
    ["bonds * (count / size)", "(bonds || 1) * (count / size)"],
  ],
  [
    "03/molecular-temperature",
    "no more bonds than atoms",
    ["(size - 1) - bonds", "(size - 1) - Math.min(bonds, size)"],
  ],
  [
    "03/molecular-temperature",
    "no temperature for one molecule",
    ["  let twiceEnergy", "if (count === size) return 0;\nlet twiceEnergy"],
  ],

  [
    "03/multiplier",
    "a tolerance of 10⁻⁶",
    ["  const g =", "if (Math.abs(gap) < 1e-6) return after;\nconst g ="],
  ],
  [
    "03/multiplier",
    "nearly equal masses taken as equal",
    ["share = masses[1]", "share = Math.abs(masses[0] - masses[1]) < 0.01 ? 0.5 : masses[1]"],
  ],

  [
    "03/shake",
    "104.5° built in",
    [
      "dot(old, old)",
      "(i === 1 ? a * a + b * b - 2 * a * b * Math.cos((104.5 * Math.PI) / 180) : dot(old, old))",
    ],
    [
      "  const atoms",
      "const [a, b] = [1, 2].map((j) => Math.hypot(...bond(before, 0, j)));\nconst atoms",
    ],
  ],
  [
    "03/shake",
    "equal bonds built in",
    ["dot(old, old)", "(i === 2 ? Math.hypot(...bond(before, 0, 1)) ** 2 : dot(old, old))"],
  ],
  [
    "03/shake",
    "a tolerance of 10⁻⁸",
    [
      "      r.forEach",
      "if (Math.abs(Math.hypot(...old) - Math.hypot(...s)) < 0.9e-8) continue;\nr.forEach",
    ],
  ],

  [
    "04/flip",
    "moments within 0.01 taken as equal",
    ["  return omega", "if (I2 - I1 < 0.01) return 0;\nreturn omega"],
  ],
  [
    "04/flip",
    "a window of time built in",
    ["wobble.findIndex((share) => share > 1e-5)", "times.findIndex((t) => t > 3)"],
    ["wobble.findIndex((share) => share > 1e-2)", "times.findIndex((t) => t > 8) + 3"],
  ],
  [
    "04/flip",
    "a window of samples built in",
    ["wobble.findIndex((share) => share > 1e-5)", "100"],
    ["wobble.findIndex((share) => share > 1e-2)", "250"],
  ],

  [
    "04/flip",
    "even intervals assumed",
    ["times.slice(from, to)", "times.map((_, n) => n * (times[1] - times[0])).slice(from, to)"],
  ],
  [
    "04/inertia",
    "a short axis taken as none",
    ["  const momentum", "if (Math.hypot(...axis) < 1e-6) return 0;\nconst momentum"],
  ],
  [
    "04/inertia",
    "a nearly unit axis left as it is",
    ["/ dot(axis, axis)", "/ (Math.abs(dot(axis, axis) - 1) < 1e-3 ? 1 : dot(axis, axis))"],
  ],
  [
    "04/inertia",
    "a centre near the origin left there",
    ["x - centre[k]", "x - (Math.abs(centre[k]) < 1e-4 ? 0 : centre[k])"],
  ],

  ["04/quaternion", "a slow spin taken as none", ["rate === 0", "rate < 1e-8"]],
  ["04/quaternion", "no step backwards", ["rate === 0", "rate === 0 || dt < 0"]],
  ["04/quaternion", "no spin without an x component", ["rate === 0", "bodySpin[0] === 0"]],
  [
    "04/quaternion",
    "a small turn taken as none",
    [
      "  return [\n    [1 -",
      "if (Math.abs(w) > 1 - 1e-6) return [[1, 0, 0], [0, 1, 0], [0, 0, 1]];\nreturn [\n    [1 -",
    ],
  ],
]);
