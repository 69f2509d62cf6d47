import { squaredDistance, volume } from "../../core/box.js";
import { CellGrid } from "../../core/cell-grid.js";
import { madeUpDoubt } from "../../core/made-up-box.js";
import { MOST_BYTES } from "../../core/memory.js";
import { spreadAlong, type Particles } from "../../core/state.js";
import { Validator } from "../../core/validate.js";
import { warnerOf, type WarningListener, type WarningOptions } from "../../core/warnings.js";
import { estimate, type Estimate } from "../../stats/index.js";
import { filledFrames } from "./frames.js";

const MOST_BINS = 1e7;
/** Of many bins, a few seem to drift by chance. */
const DRIFTING_SHARE = 0.2;
/** A loss at the walls that no figure would show. */
const NEGLIGIBLE = 0.01;
/** Fewer particles may lie in one plane by design. */
const FEWEST_IN_PLANE = 4;

export interface RadialDistributionOptions extends WarningOptions {
  /** Default 50. */
  bins?: number;
  /** The largest distance. By default half the shortest side; at most half of a periodic one. */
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
 * Each frame has its own N and box. As in LAMMPS's compute rdf, a shell that a wall cuts off counts
 * in full, so g then falls below 1, with a warning.
 */
export function radialDistribution(
  frames: readonly Particles[],
  options: RadialDistributionOptions = {},
): RadialDistribution {
  const check = new Validator("radialDistribution");
  const filled = filledFrames(check, frames, 1);
  check.options(options, ["bins", "reach", "onWarning"]);
  const warn = warnerOf(check, options);
  for (const frame of filled) {
    const doubt = madeUpDoubt(frame, "g(r)");
    if (doubt) check.fail(doubt);
  }
  if (filled.every(isFlat)) {
    warn(
      "all particles have the same z, but the shells are spheres. Read a planar system with { dimension: 2 }.",
    );
  }
  const bins = check.integer("bins", options.bins ?? 50, 1);
  const bytesEach = 8 * filled.length + 100;
  check.size(bins, "bins", {
    most: Math.min(MOST_BINS, Math.floor(MOST_BYTES / bytesEach)),
    bytesEach,
  });
  const reach = reachOf(check, filled, options.reach);
  warnOfWalls(warn, filled, reach);

  const perFrame = filled.map((frame) => distributionIn(frame, bins, reach));
  let [varying, drifting] = [0, 0];
  const g = Array.from(perFrame[0], (first, bin) => {
    if (filled.length === 1) return { mean: first, error: 0 };
    const result = estimate(
      perFrame.map((each) => each[bin]),
      { onWarning: () => drifting++ },
    );
    if (result.error > 0) varying++;
    return result;
  });
  if (drifting > DRIFTING_SHARE * varying) {
    warn(
      "the structure still drifts, or the frames span too few of its correlation times, so the true " +
        "errors may be several times larger. Leave out the start, and run for longer.",
    );
  }
  return { distance: g.map((_, bin) => (bin + 0.5) * (reach / bins)), g };
}

function distributionIn(frame: Particles, bins: number, reach: number): Float64Array {
  const { box, walls, count, dimension, positions } = frame;
  const width = reach / bins;
  const ball = (r: number): number =>
    [2, Math.PI, (4 * Math.PI) / 3][dimension - 1] * r ** dimension;
  const shell = (bin: number): number => ball((bin + 1) * width) - ball(bin * width);
  // Between walls there are no images, so make the period too long for any to be in reach.
  const periods = box.map((side, k) => (walls[k] ? spreadAlong(frame, k) + 2 * reach : side));
  const pairs = new Float64Array(bins);
  new CellGrid(periods, reach, count).forEachPair(positions, (i, j) => {
    const bin = Math.floor(Math.sqrt(squaredDistance(positions, periods, i, j)) / width);
    if (bin < bins) pairs[bin]++;
  });
  const pairDensity = (count * (count - 1)) / 2 / volume(box);
  return pairs.map((found, bin) => found / (pairDensity * shell(bin)));
}

function reachOf(check: Validator, frames: readonly Particles[], given?: number): number {
  const half = (counts: (frame: Particles, k: number) => boolean): number =>
    frames.reduce(
      (least, frame) => Math.min(least, ...frame.box.filter((_, k) => counts(frame, k))),
      Infinity,
    ) / 2;
  const reach = check.positive("reach", given ?? half(() => true));
  const most = half(({ walls }, k) => !walls[k]);
  return check.expect(
    reach <= most,
    "reach",
    reach,
    `at most ${most.toPrecision(4)}, half the box`,
  );
}

/** Two walls L apart cut off the share ⟨|cos θ|⟩ r/L of the shells of an even fluid, up to r = L. */
function warnOfWalls(warn: WarningListener, frames: readonly Particles[], reach: number): void {
  const { box, walls, dimension } = frames[frames.length - 1];
  const cosine = [1, 2 / Math.PI, 1 / 2][dimension - 1];
  const kept = volume(
    box.map((side, k) => (walls[k] ? 1 - cosine * Math.min(1, reach / side) : 1)),
  );
  if (1 - kept < NEGLIGIBLE) return;
  warn(
    `the box is not periodic, and its walls cut off about ${Math.round(100 * (1 - kept))} % of the outermost shells, ` +
      "so g falls below that of the bulk. Use a shorter reach, or a periodic system.",
  );
}

function isFlat(frame: Particles): boolean {
  return frame.dimension === 3 && frame.count >= FEWEST_IN_PLANE && spreadAlong(frame, 2) === 0;
}
