import type { Random } from "statphys/core";
import { dragCoefficient } from "statphys/fluids";
import type { HiddenChecks } from "statphys/grading";
import { tryTerminal } from "../../exercises/16-particles-in-fluids/terminal.check.js";
import type * as Answer from "./terminal.js";

const WATER = { density: 1000, viscosity: 1e-3 };

/** Sand, mist, steel in honey, lead on Mars, cells in a centrifuge, and a bead that all but floats. */
const SINKING = [
  { relativeDensity: 2.65, fluid: WATER, g: 9.81 },
  { relativeDensity: 830, fluid: { density: 1.2, viscosity: 1.8e-5 }, g: 9.81 },
  { relativeDensity: 5.6, fluid: { density: 1400, viscosity: 10 }, g: 9.81 },
  { relativeDensity: 6e5, fluid: { density: 0.02, viscosity: 1e-5 }, g: 3.7 },
  { relativeDensity: 1.1, fluid: WATER, g: 1e5 },
  { relativeDensity: 1.0001, fluid: WATER, g: 1 },
];

/** A bubble with no mass, cork, and a bead that all but sinks. */
const RISING = [0, 0.25, 0.9999].map((relativeDensity) => ({
  relativeDensity,
  fluid: WATER,
  g: 9.81,
}));

/** Takes the settings in turn, each with the diameter at which the balance has that Reynolds number. */
function tryAt(
  answer: typeof Answer,
  random: Random,
  settings: typeof SINKING,
  reynoldsNumbers: number[],
): void {
  reynoldsNumbers.forEach((Re, n) => {
    const { relativeDensity, fluid, g } = settings[n % settings.length];
    const nu = fluid.viscosity / fluid.density;
    const cube =
      (0.75 * dragCoefficient(Re) * (Re * nu) ** 2) / (Math.abs(relativeDensity - 1) * g);
    tryTerminal(answer, Math.cbrt(cube), relativeDensity, random, fluid, g);
  });
}

/** Down from just below 10 to the power `highest`, since a shortcut is worst where it ends. */
const ladder = (highest: number, count: number, perDecade: number): number[] =>
  Array.from({ length: count }, (_, n) => 0.98 * 10 ** (highest - n / perDecade));

// From Re = 989 to 1002 the first exercise's law and the library's differ by up to 0.2 % in the speed.
// Both are allowed, so nothing is tried there.
export default {
  "fine grains": (answer, random) =>
    tryAt(answer, random, SINKING, [...SINKING.map(() => 1.01e-8), ...ladder(-4, 4, 1)]),
  "sand, stones and weather": (answer, random) =>
    tryAt(answer, random, SINKING, [
      ...SINKING.map(() => 0.99e5),
      1010,
      1200,
      ...ladder(4.75, 32, 4),
    ]),
  "spheres that rise": (answer, random) =>
    tryAt(answer, random, RISING, [1.01e-8, ...ladder(5, 13, 1)]),
} satisfies HiddenChecks<typeof Answer>;
