import { volume, type Particles } from "statphys/core";
import { radialDistribution } from "statphys/md";
import { call, expectClose, type Exercise } from "statphys/grading";
import { scatter } from "../random-particles.js";
import type * as Answer from "./structure.js";

/** The reach is the given `share` of the shortest side. */
export function tryRadial(
  answer: typeof Answer,
  particles: Particles,
  bins: number,
  share = 0.45,
): void {
  const { box, count, dimension } = particles;
  const reach = share * Math.min(...box);
  const gIn = (sides: number[]): number[] =>
    radialDistribution([{ ...particles, box: sides }], { bins, reach }).g.map(
      ({ mean }) => (mean * volume(box)) / volume(sides),
    );
  const g = gIn([...box]);
  const ringOverShell = (n: number): number =>
    (0.75 * (2 * n + 1)) / ((3 * n * n + 3 * n + 1) * (reach / bins));
  expectClose({
    input: call("radial", { box, count }, bins, reach),
    expected: g,
    actual: answer.radial(particles, bins, reach),
    mistakes: {
      "counted-twice": g.map((value) => 2 * value),
      "n-squared": g.map((value) => (value * (count - 1)) / count),
      "no-image": gIn(box.map((side) => 100 * side)),
      ...(dimension === 2 && { "shell-in-a-plane": g.map((value, n) => value * ringOverShell(n)) }),
    },
  });
}

export default {
  number: 3,
  title: "The radial distribution",
  forbidden: ["radialDistribution"],
  hints: [
    "First count: for each pair i > j, find the minimum-image distance r, and add 1 to bin Math.floor(r / width) if there is one.",
    "Bin n reaches from n × width to (n + 1) × width. Its volume is the difference of two balls, (4/3)πr³, or of two discs, πr².",
    "Divide each count by N(N − 1)/2, and by the bin's share of the box's volume. Random points should then give about 1.",
  ],
  mistakes: {
    "counted-twice":
      "Your g is twice too large. If you count each pair from both ends, there are N(N − 1) of them, and not half that.",
    "n-squared": "Nearly. A particle has N − 1 partners, not N, so there are N(N − 1)/2 pairs.",
    "no-image": "Pairs across the sides of the box are missing. Use the minimum image.",
    "shell-in-a-plane": "In a plane the shell is a ring, of area π(r₂² − r₁²).",
  },
  checks: [
    {
      name: "in space",
      points: 5,
      run(answer, random): void {
        for (const images of [0, 2]) tryRadial(answer, scatter(random, [6, 7, 9], 40, images), 4);
      },
    },
    {
      name: "in a plane",
      points: 5,
      run(answer, random): void {
        for (const images of [0, 2]) tryRadial(answer, scatter(random, [9, 7], 30, images), 5);
      },
    },
  ],
} satisfies Exercise<typeof Answer>;
