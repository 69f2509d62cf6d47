import type { Random } from "statphys/core";
import { terminalVelocity } from "statphys/fluids";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./terminal.js";

export function tryTerminal(
  answer: typeof Answer,
  diameter: number,
  relativeDensity: number,
  random: Random,
  fluid = { density: random.uniform(800, 1200), viscosity: random.uniform(0.001, 0.002) },
  gravity = random.uniform(8, 10),
): void {
  const sphere = {
    fluid,
    diameter,
    density: relativeDensity * fluid.density,
    gravity,
  };
  const expected = terminalVelocity(sphere);
  const unbuoyed = { ...sphere, density: sphere.density + fluid.density };
  expectClose({
    input: call("terminal", diameter, sphere.density, fluid, sphere.gravity),
    expected,
    actual: answer.terminal(diameter, sphere.density, { ...fluid }, sphere.gravity),
    tolerance: 0.001 * Math.abs(expected),
    mistakes: {
      "stokes-only": terminalVelocity({ ...sphere, drag: (Re) => 24 / Re }),
      "no-sign": -expected,
      // This one shows on the first grain. Later it could be mistaken for one of the others.
      ...(diameter < 1e-5 && { "no-buoyancy": terminalVelocity(unbuoyed) }),
    },
  });
}

export default {
  number: 2,
  title: "Terminal velocity",
  forbidden: ["terminalVelocity", "SphereInFluid"],
  hints: [
    "The drag must equal the weight less the buoyancy, (π/6)d³(density − ρ)g. The speed is on both sides, through C_D.",
    "The drag rises with the speed, so bisection always works. The speeds span many powers of ten: bisect with the geometric mean.",
    "Solve for the size of the speed, and give it the sign of density − ρ at the end.",
  ],
  mistakes: {
    "no-buoyancy": "The fluid carries part of the weight. Use the difference of the two densities.",
    "stokes-only":
      "That is Stokes's law, which holds only for Re ≪ 1. Solve the balance with the full C_D.",
    "no-sign":
      "This sphere is lighter than the fluid and rises, so its downward speed is negative.",
  },
  checks: [
    {
      name: "fine grains",
      points: 3,
      run(answer, random): void {
        for (const size of [1e-6, 5e-6]) tryTerminal(answer, size, random.uniform(2, 3), random);
      },
    },
    {
      name: "sand, stones and weather",
      points: 5,
      run(answer, random): void {
        for (const size of [3e-4, 1e-3, 0.03])
          tryTerminal(answer, size, random.uniform(2, 3), random);
        // Mist and hail, in air.
        for (const size of [2e-5, 0.03])
          tryTerminal(answer, size, random.uniform(750, 830), random, {
            density: 1.2,
            viscosity: 1.8e-5,
          });
      },
    },
    {
      name: "spheres that rise",
      points: 2,
      run(answer, random): void {
        for (const size of [1e-5, 0.02])
          tryTerminal(answer, size, random.uniform(0.1, 0.7), random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
