import type { Random } from "statphys/core";
import { dragCoefficient, dragForce, type Fluid } from "statphys/fluids";
import { call, expectClose, type Exercise } from "statphys/grading";
import { randomVector } from "../bonds.js";
import type * as Answer from "./drag.js";

const fit = (Re: number): number => (24 / Re) * (1 + 0.15 * Re ** 0.687);

/** The library's law leaves the fit at Re = 989, where it meets 0.44. */
const coefficient = (Re: number): number => (Re <= 1000 ? fit(Re) : dragCoefficient(Re));

export function tryDrag(
  answer: typeof Answer,
  reynolds: number,
  random: Random,
  fluid = { density: random.uniform(800, 1200), viscosity: random.uniform(0.001, 0.01) },
  diameter = random.uniform(0.001, 0.01),
): void {
  const speed = (reynolds * fluid.viscosity) / (fluid.density * diameter);
  tryVelocity(answer, randomVector(random, 3, speed), diameter, fluid);
}

export function tryVelocity(
  answer: typeof Answer,
  velocity: number[],
  diameter: number,
  fluid: Fluid,
): void {
  const by = (drag: (Re: number) => number): number[] =>
    dragForce({ fluid, diameter, velocity, drag });
  const actual = answer.drag([...velocity], diameter, { ...fluid });
  expectClose({
    input: call("drag", velocity, diameter, fluid),
    expected: by(coefficient),
    actual: Array.isArray(actual) && actual.some(Number.isNaN) ? NaN : actual,
    mistakes: {
      "dynamic-viscosity": by((Re) => dragCoefficient(Re / fluid.density)),
      "radius-in-re": by((Re) => dragCoefficient(Re / 2)),
      "area-of-diameter": by((Re) => 4 * dragCoefficient(Re)),
      "one-below-1000": by(() => 1),
      "no-newton": by(fit),
      ...(velocity.every((v) => v === 0) && { "at-rest": NaN }),
    },
  });
}

export default {
  number: 1,
  title: "The drag force",
  forbidden: ["dragForce", "dragCoefficient", "SphereInFluid"],
  hints: [
    "Re = ρ|v|d/η, with the diameter and the dynamic viscosity.",
    "The size of the force is C_D × ½ρ|v|² × πd²/4, and its direction is −v/|v|.",
    "At rest, 24/Re is infinite although the force is zero. Treat that case first.",
  ],
  mistakes: {
    "dynamic-viscosity": "Re = ud/ν has the kinematic viscosity, ν = η/ρ. Yours lacks the density.",
    "radius-in-re": "This law's Reynolds number has the diameter, and not the radius.",
    "area-of-diameter": "That is four times too large. The area is πd²/4.",
    "one-below-1000":
      "C_D = 1 below Re = 1000 is a misprint. It must grow as 24/Re, to meet Stokes's law.",
    "no-newton": "Above Re = 1000 the fit goes on falling, but the measured C_D stays at 0.44.",
    "at-rest": "At rest your formula is ∞ × 0. Return a force of zero.",
  },
  checks: [
    {
      name: "slow and moderate",
      points: 5,
      run(answer, random): void {
        for (const reynolds of [0.01, 3, 400])
          tryDrag(answer, reynolds * random.uniform(1, 2), random);
      },
    },
    {
      name: "fast",
      points: 3,
      run(answer, random): void {
        for (const reynolds of [2e3, 5e4]) tryDrag(answer, reynolds * random.uniform(1, 2), random);
      },
    },
    {
      name: "and at rest",
      points: 2,
      run(answer, random): void {
        for (const reynolds of [1e-6, 0]) tryDrag(answer, reynolds, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
