import type { Random } from "statphys/core";
import { fitLine } from "statphys/stats";
import { call, expectClose, type Exercise } from "statphys/grading";
import type * as Answer from "./slip.js";

/** A made-up profile: a straight line, and at each wall a layer that takes back most of the slip. */
function flowWith(viscosity: number, slip: number, gap: number, random: Random): Answer.Couette {
  const speed = random.uniform(0.5, 3);
  const rate = speed / (gap + 2 * slip);
  const layer = (depth: number): number => 0.7 * slip * Math.exp(-depth / (0.045 * gap));
  const x = Array.from({ length: 50 }, (_, n) => ((n + 0.5) * gap) / 50);
  const velocity = x.map(
    (at) => rate * (at - gap / 2 - layer(at) + layer(gap - at)) + 2e-4 * speed * random.normal(),
  );
  return { gap, speed, x, velocity, stress: viscosity * rate };
}

export function tryViscosity(answer: typeof Answer, gap: number, random: Random): void {
  const expected = random.uniform(0.1, 0.3);
  const flow = flowWith(expected, gap * random.uniform(0.12, 0.15), gap, random);
  expectClose({
    input: call("viscosity", flow),
    expected,
    actual: answer.viscosity(structuredClone(flow)),
    tolerance: 0.02 * expected,
    mistakes: {
      "no-slip": (flow.stress * gap) / flow.speed,
      "with-layers": flow.stress / fitLine(flow.x, flow.velocity).slope.mean,
    },
  });
}

export function trySlip(answer: typeof Answer, gap: number, share: number, random: Random): void {
  const expected = gap * share * random.uniform(0.9, 1.1);
  const flow = flowWith(1, expected, gap, random);
  expectClose({
    input: call("slipLength", flow),
    expected,
    actual: answer.slipLength(structuredClone(flow)),
    tolerance: 0.1 * expected,
    mistakes: { "both-walls": 2 * expected },
  });
}

export default {
  number: 3,
  title: "Viscosity and slip length",
  forbidden: [],
  hints: [
    'Keep the bins between a quarter and three quarters of the gap, and fit a line with fitLine from "statphys/stats".',
    "The viscosity is the stress over the slope of that line.",
    "The line climbs by speed over the distance gap + 2ℓ.",
  ],
  mistakes: {
    "no-slip":
      "speed/gap is not the shear rate, because the gas slips. Take the slope of the profile.",
    "with-layers":
      "Your fit includes the Knudsen layers, where the profile is steeper. Use the middle half only.",
    "both-walls": "That is the slip at both walls together. Each has half of it.",
  },
  checks: [
    {
      name: "the viscosity",
      points: 5,
      run(answer, random): void {
        for (const gap of [1, 3]) tryViscosity(answer, gap, random);
      },
    },
    {
      name: "the slip length",
      points: 5,
      run(answer, random): void {
        trySlip(answer, 1, 0.13, random);
        trySlip(answer, 3, 0.25, random);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
