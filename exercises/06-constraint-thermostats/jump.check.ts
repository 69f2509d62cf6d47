import { squareLattice, type Random } from "statphys/core";
import { berendsen, idealGas, MolecularDynamics, noseHoover, type Thermostat } from "statphys/md";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./jump.js";

function follow(start: number, thermostat: Thermostat, dt: number): number[] {
  const gas = squareLattice({ cells: 2, density: 1, temperature: start });
  return new MolecularDynamics(gas, { potential: idealGas(), thermostat, dt }).run({
    steps: 2000,
    record: ["temperature"],
  }).temperature;
}

function tryBerendsen(answer: typeof Answer, factor: number, random: Random): void {
  const [start, gamma] = [random.uniform(1.5, 3), random.uniform(1.5, 3)];
  const [target, time] = [factor * start, random.uniform(0.4, 0.8) / gamma];
  const path = follow(start, berendsen({ temperature: target, tau: 1 / (2 * gamma) }), time / 2000);
  expectClose({
    input: call("berendsenAfter", start, target, gamma, time),
    expected: path[1999],
    actual: answer.berendsenAfter(start, target, gamma, time),
    tolerance: 0.006 * path[1999],
    mistakes: { "half-as-fast": path[999] },
  });
}

export function tryHoover(answer: typeof Answer, factor: number, random: Random, unit = 1): void {
  const start = unit * random.uniform(1.5, 3);
  const target = factor * start;
  const path = follow(start, noseHoover({ temperature: target, tau: 1, chain: 1 }), 0.003);
  const expected = factor > 1 ? Math.max(...path) : Math.min(...path);
  expectClose({
    input: call("hooverTurningPoint", start, target),
    expected,
    actual: answer.hooverTurningPoint(start, target),
    tolerance: 0.0051 * expected, // with a little for the error of the run
    mistakes: { harmonic: 2 * target - start, "first-root": start },
  });
}

export default {
  number: 3,
  title: "A temperature jump",
  forbidden: ["MolecularDynamics"],
  hints: [
    "Without forces, d𝒯/dt = −2ξ𝒯. With Berendsen's ξ that is a linear equation.",
    "For Hoover's law, set τ = 1 and take small steps of ξ and of ln 𝒯 in turn, until ξ changes its sign.",
    "Or use that τ²ξ² + x − ln x is constant, with x = 𝒯/target. Find the root on the other side of x = 1 by bisection.",
  ],
  mistakes: {
    "half-as-fast":
      "That relaxes too slowly by a factor of 2. The friction acts on p, and 𝒯 goes with p².",
    harmonic:
      "That is the mirror image of the start, true only for a small jump. The swing goes further above the target than below it.",
    "first-root":
      "That is the start, the other solution of your equation. Search on the far side of the target.",
  },
  checks: [
    {
      name: "Berendsen's relaxation",
      points: 3,
      run(answer, random): void {
        for (const factor of [2, 0.4]) tryBerendsen(answer, factor, random);
      },
    },
    {
      name: "Hoover's overshoot on heating",
      points: 4,
      run(answer, random): void {
        for (let n = 0; n < 2; n++) tryHoover(answer, random.uniform(1.5, 3), random);
      },
    },
    {
      name: "and on cooling",
      points: 3,
      run(answer, random): void {
        for (let n = 0; n < 2; n++) tryHoover(answer, random.uniform(0.35, 0.7), random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
