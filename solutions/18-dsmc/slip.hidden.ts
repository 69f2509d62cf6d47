import type { Random } from "statphys/core";
import { call, expectClose, type HiddenChecks } from "statphys/grading";
import type * as Answer from "./slip.js";

/** The gap, the speed, the viscosity, and the slip length over the gap. */
type Setting = [gap: number, speed: number, viscosity: number, share: number];

const SETTINGS: Setting[] = [
  [2e-6, 300, 2e-5, 0.06],
  [1e-9, 1e-9, 1e-9, 0.3],
  [1e9, 1, 1e9, 0.15],
  [1, 1e9, 1, 0.01],
  [5, 2, 3, 0.002],
  [0.5, 1, 0.2, 3],
];

/** The Knudsen layers reach all the way to the middle half, and not into it. */
function flowWith([gap, speed, viscosity, share]: Setting, random: Random): Answer.Couette {
  const rise = speed / (1 + 2 * share);
  const layer = (depth: number): number => 0.7 * share * Math.max(0, 1 - 4 * depth) ** 2;
  // The less slip there is, the less noise its measurement can bear.
  const noise = 2e-4 * Math.min(1, 8 * share);
  const bins = Array.from({ length: 50 }, (_, n) => (n + 0.5) / 50);
  return {
    gap,
    speed,
    x: bins.map((at) => at * gap),
    velocity: bins.map(
      (at) => rise * (at - 0.5 - layer(at) + layer(1 - at) + noise * random.normal()),
    ),
    stress: (viscosity * rise) / gap,
  };
}

export default {
  "the viscosity"(answer, random): void {
    for (const setting of [...SETTINGS, [1, 1, 1, 0] satisfies Setting]) {
      const [flow, [, , expected]] = [flowWith(setting, random), setting];
      expectClose({
        input: call("viscosity", flow),
        expected,
        actual: answer.viscosity(flow),
        tolerance: 0.02 * expected,
      });
    }
  },
  "the slip length"(answer, random): void {
    for (const setting of SETTINGS) {
      const [flow, [gap, , , share]] = [flowWith(setting, random), setting];
      expectClose({
        input: call("slipLength", flow),
        expected: gap * share,
        actual: answer.slipLength(flow),
        tolerance: 0.1 * gap * share,
      });
    }
  },
} satisfies HiddenChecks<typeof Answer>;
