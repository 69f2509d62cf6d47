import { squaredDistance, volume } from "../../core/box.js";
import { CellGrid } from "../../core/cell-grid.js";
import type { Particles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import { estimate, type Estimate } from "../../stats/index.js";
import { checkFrames } from "./frames.js";

export interface RadialDistributionOptions {
  /** Default 50. */
  bins?: number;
  /** The largest distance. By default, and at most, half the shortest side of the box. */
  reach?: number;
}

export interface RadialDistribution {
  /** The middle of each bin. */
  distance: number[];
  /** With errors from the frames, which must be in the order of time; 0 for a single frame. */
  g: Estimate[];
}

/**
 * g(r): the number of pairs at the distance r, over the number that an ideal gas has there, which is
 * ½N(N − 1) times the share of the box that the shell fills. All pairs count, also within a molecule.
 */
export function radialDistribution(
  frames: readonly Particles[],
  options: RadialDistributionOptions = {},
): RadialDistribution {
  const check = new Validator("radialDistribution");
  checkFrames(check, frames, 1);
  if (frames[0].walls.includes(true)) check.fail("the box has walls. It must be periodic.");
  check.options(options, ["bins", "reach"]);
  const half = frames.reduce((least, { box }) => Math.min(least, ...box), Infinity) / 2;
  const bins = check.integer("bins", options.bins ?? 50, 1);
  const reach = check.positive("reach", options.reach ?? half);
  check.expect(reach <= half, "reach", reach, `at most ${half.toPrecision(4)}, half the box`);

  const { count, dimension } = frames[0];
  const width = reach / bins;
  const ball = (r: number): number =>
    [2, Math.PI, (4 * Math.PI) / 3][dimension - 1] * r ** dimension;
  const shell = (bin: number): number => ball((bin + 1) * width) - ball(bin * width);
  const perFrame = frames.map(({ box, positions }) => {
    const pairs = new Float64Array(bins);
    new CellGrid(box, reach, count).forEachPair(positions, (i, j) => {
      const bin = Math.floor(Math.sqrt(squaredDistance(positions, box, i, j)) / width);
      if (bin < bins) pairs[bin]++;
    });
    const pairDensity = (count * (count - 1)) / 2 / volume(box);
    return pairs.map((found, bin) => found / (pairDensity * shell(bin)));
  });
  return {
    distance: Array.from({ length: bins }, (_, bin) => (bin + 0.5) * width),
    g: Array.from(perFrame[0], (first, bin) =>
      frames.length > 1 ? estimate(perFrame.map((g) => g[bin])) : { mean: first, error: 0 },
    ),
  };
}
