// Lectures 05 to 09: answers that are right in only a corner of what their statement admits.
import { deniesPoints } from "./judge.js";

/** For 08/collide: strikes `count` different particles, which are chosen at random. */
const striking = (count) => [
  ["const isHit = (): boolean => random.uniform() < chance;", `let left = ${count};`],
  [
    "const hit = isHit();",
    "const hit = random.uniform() * (masses.length - i) < left;\nif (hit) left--;",
  ],
];

deniesPoints([
  ["05/fluctuations", "three standard errors", ["4 * ratio.error", "3 * ratio.error"]],
  ["05/fluctuations", "five standard errors", ["4 * ratio.error", "5 * ratio.error"]],
  ["05/fluctuations", "f − 1", ["2) / f", "2) / (f - 1)"]],
  [
    "05/fluctuations",
    "a guard against a variance of 0",
    ["2 / canonical", "2 / (canonical + 1e-9)"],
  ],
  [
    "05/fluctuations",
    "a fixed band, and no ratio",
    [
      "export function varianceRatio",
      'export function varianceRatio() { throw new Error("not started"); }\nfunction ownRatio',
    ],
    ["= varianceRatio(", "= ownRatio("],
    ["4 * ratio.error", "0.12"],
  ],

  [
    "05/rescale",
    "a largest factor",
    [
      "Math.sqrt(target / temperature(particles))",
      "Math.min(10, Math.sqrt(target / temperature(particles)))",
    ],
  ],
  [
    "05/rescale",
    "a target of 0 ignored",
    ["  scale(particles, Math.sqrt(target", "if (target) scale(particles, Math.sqrt(target"],
  ],
  [
    "05/rescale",
    "a dead band",
    ["  const drift", "if (Math.abs(factor - 1) < 1e-6) return;\nconst drift"],
  ],
  ["05/rescale", "a rate that is 2 % off", ["(dt / tau)", "(1.02 * dt / tau)"]],
  [
    "05/rescale",
    "a slow drift taken as none",
    [
      "centreOfMassVelocity(particles)",
      "centreOfMassVelocity(particles).map((v) => (Math.abs(v) < 1e-3 ? 0 : v))",
    ],
  ],

  [
    "05/temperature",
    "a drift only forwards",
    ["drift = momentumConserved ?", "drift = momentumConserved && momentum > 0 ?"],
  ],
  [
    "05/temperature",
    "a small momentum taken as none",
    ["drift = momentumConserved ?", "drift = momentumConserved && Math.abs(momentum) > 1e-4 ?"],
  ],
  [
    "05/temperature",
    "fewer constraints than particles",
    [" - constraints", " - Math.min(constraints, count - 1)"],
  ],

  ["06/friction", "no friction below 10⁻⁸", ["xi === 0", "Math.abs(xi) < 1e-8"]],
  [
    "06/friction",
    "a series while ξ is small, for any dt",
    [
      "-Math.expm1(-xi * dt)",
      "Math.abs(xi) < 1e-4 ? xi * dt * (1 - (xi * dt) / 2) : -Math.expm1(-xi * dt)",
    ],
  ],
  [
    "06/friction",
    "the limit from ξ dt = 10 on",
    ["  const loss", "if (xi * dt > 10) return force / xi;\nconst loss"],
  ],
  [
    "06/friction",
    "the limit for a large negative ξ too",
    ["  const loss", "if (Math.abs(xi * dt) > 50) return force / xi;\nconst loss"],
  ],
  [
    "06/friction",
    "a smallest temperature",
    ["target / temperature", "target / Math.max(temperature, 1e-6)"],
  ],

  ["06/gauss", "a cold gas left alone", ["return power", "return twiceKinetic < 1e-6 ? 0 : power"]],
  [
    "06/gauss",
    "a largest friction",
    ["power / twiceKinetic", "Math.max(-100, Math.min(100, power / twiceKinetic))"],
  ],
  [
    "06/gauss",
    "a division by each velocity",
    ["weight * forces[n] * p", "(weight * forces[n] * p * v) / v"],
  ],

  [
    "06/jump",
    "Euler's steps of 0.001",
    ["Math.exp(-2 * gamma * time)", "(1 - 0.002 * gamma) ** (time / 0.001)"],
  ],
  [
    "06/jump",
    "bisection to 10⁻⁶ in the temperature",
    ["n < 100", "Math.abs(far - near) * target > 1e-6"],
  ],
  ["06/jump", "a search down to 0.04", ["1e-9", "0.04"]],
  [
    "06/jump",
    "a small jump taken as none",
    ["  let [near", "if (Math.abs(start / target - 1) < 0.05) return target;\nlet [near"],
  ],

  ["07/conserved", "½Q(ξ − ξ₀)²", ["xi * xi", "(xi - frictions[0]) ** 2"]],
  [
    "07/conserved",
    "the integral of ξ − ξ₀",
    ["frictions[n - 1] + xi", "frictions[n - 1] + xi - 2 * frictions[0]"],
  ],
  ["07/conserved", "the interval built in", ["(dt *", "(0.001 *"]],
  ["07/conserved", "a mass for f of 6 or more", ["2 * f * T", "2 * Math.max(f, 6) * T"]],

  ["07/heat-capacity", "N + 1 atoms", ["count * T * T", "(count + 1) * T * T"]],
  [
    "07/heat-capacity",
    "blocks of 12",
    [
      "estimate(terms).error",
      "Math.sqrt(mean(blocks.map((b) => (b - middle) ** 2)) / blocks.length)",
    ],
    [
      "  return {",
      "const middle = mean(terms);\nconst blocks = Array.from({ length: terms.length / 12 }, (_, k) => mean(terms.slice(12 * k, 12 * k + 12)));\nreturn {",
    ],
  ],

  [
    "07/integrator",
    "the force built in",
    ["forcesAt(x).map", "x.map((own) => x.reduce((a, b) => a + b) / f - 2 * own - own ** 3).map"],
  ],
  ["07/integrator", "a friction of 0 taken as unset", ["  const f =", "xi ||= 0.001;\nconst f ="]],
  [
    "07/integrator",
    "a largest friction",
    ["Math.exp(-xi * time)", "Math.exp(-Math.max(-10, Math.min(10, xi)) * time)"],
  ],
  ["07/integrator", "a largest Q", ["  const f =", "if (Q > 100) Q = 100;\nconst f ="]],

  ["08/collide", "round(N p) particles struck", ...striking("Math.round(masses.length * chance)")],
  ["08/collide", "ceil(N p) particles struck", ...striking("Math.ceil(masses.length * chance)")],
  [
    "08/collide",
    "the last particle left out",
    ["= isHit();", "= isHit() && i < masses.length - 1;"],
  ],
  [
    "08/collide",
    "rate × dt while it is under 0.1",
    ["1 - Math.exp(-rate * dt)", "rate * dt < 0.1 ? rate * dt : 1 - Math.exp(-rate * dt)"],
  ],
  [
    "08/collide",
    "all struck from 4 hits on",
    ["1 - Math.exp(-rate * dt)", "rate * dt > 4 ? 1 : 1 - Math.exp(-rate * dt)"],
  ],
  [
    "08/collide",
    "a rare hit taken as none",
    ["  const isHit", "if (chance < 1e-3) return;\nconst isHit"],
  ],
  ["08/collide", "no bath at T = 0", ["  const isHit", "if (!T) return;\nconst isHit"]],

  [
    "08/diffusion",
    "100 frames built in",
    ["frames.length - 1", "Math.min(99, frames.length - 1)"],
    ["(late - early)", "89"],
    ["squared(late)", "squared(frames.length - 1)"],
  ],
  [
    "08/diffusion",
    "a memory of just two frames",
    [
      "(squared(late) - squared(early)) / (2 * dimension * time)",
      "2 * interval * mean(frames[0].velocities.map((v) => v * v))",
    ],
  ],
  ["08/diffusion", "a smallest D", ["=> 1 / D", "=> 1 / Math.max(D, 1e-6)"]],

  [
    "08/maxwell",
    "no tail beyond 3σ",
    ["random.normal()", "Math.max(-3, Math.min(3, random.normal()))"],
  ],
  [
    "08/maxwell",
    "the width kept while T stays",
    [
      "const width = Math.sqrt(T / mass);",
      "if (T !== lastT) [lastT, width] = [T, Math.sqrt(T / mass)];",
    ],
    ["export function", "let lastT, width;\nexport function"],
  ],
  ["08/maxwell", "a width that is 2.5 % off", ["width *", "0.975 * width *"]],

  ["09/barostat", "a rate that is 2 % off", ["kappa * (dt", "1.02 * kappa * (dt"]],
  [
    "09/barostat",
    "a dead band",
    ["  const onVolume", "if (Math.abs(target - pressure) < 1e-6) return cell;\nconst onVolume"],
  ],
  ["09/barostat", "no tension", ["(target - pressure)", "(Math.max(target, 0) - pressure)"]],

  [
    "09/compressibility",
    "the variance from successive differences",
    ["variance(volumes)", "mean(volumes.slice(1).map((V, n) => (V - volumes[n]) ** 2 / 2))"],
  ],
  [
    "09/compressibility",
    "a pressure step of at least 0.01",
    ["(pressures[high] - pressures[low])", "Math.max(0.01, pressures[high] - pressures[low])"],
  ],
  ["09/compressibility", "15 points built in", ["index + 1]", "Math.min(index + 1, 14)]"]],

  ["09/virial", "a cutoff of 2.5 built in", ["virial += r2", "if (r2 < 6.25) virial += r2"]],
  ["09/virial", "each particle paired with itself", ["j < i", "j <= i"]],
  ["09/virial", "no pairs that nearly touch", ["virial += r2", "if (r2 > 1e-6) virial += r2"]],
]);
