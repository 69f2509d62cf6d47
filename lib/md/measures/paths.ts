// Where each particle has got to since the first frame, whatever the box did meanwhile.
import type { Frame } from "../../core/frame.js";
import { isMadeUp, madeUpDoubt } from "../../core/made-up-box.js";
import type { Validator } from "../../core/validate.js";
import type { WarningListener } from "../../core/warnings.js";

/** Folded positions fill one box, and stray a little until their program next folds them. */
const WIDEST_FOLDED = 1.5;
/** If unfolded steps come this near to half a box, some have probably passed it. */
const LONGEST_CLEAR_STEP = 0.45;
/** A step across this share of the whole system looks like a fold. */
const LEAP = 0.75;

/** Coordinate n as a share of its side of the box. */
function fractionOf({ positions, box }: Frame, n: number): number {
  return positions[n] / box[n % box.length];
}

function isPeriodic(frame: Frame, k: number): boolean {
  return !frame.walls[k] && !isMadeUp(frame, k);
}

/** How far the particles spread along one axis and how far they step, in shares of the box. */
function extentAlong(
  frames: readonly Frame[],
  k: number,
): { spread: number; step: number; unfoldedStep: number; hasLeft: boolean } {
  const { dimension, positions } = frames[0];
  let [low, high, step, unfoldedStep] = [Infinity, -Infinity, 0, 0];
  for (const [t, frame] of frames.entries()) {
    const before = frames[Math.max(0, t - 1)];
    for (let n = k; n < positions.length; n += dimension) {
      const fraction = fractionOf(frame, n);
      const change = fraction - fractionOf(before, n);
      low = Math.min(low, fraction);
      high = Math.max(high, fraction);
      step = Math.max(step, Math.abs(change));
      unfoldedStep = Math.max(unfoldedStep, Math.abs(change - Math.round(change)));
    }
  }
  const hasLeft = low < -0.6 || high > 1.1; // beyond both [−½, ½] and [0, 1]
  return { spread: high - low, step, unfoldedStep, hasLeft };
}

/** Whether the positions have to be unfolded: as `told`, or else as the file or their jumps show. */
export function areFolded(
  check: Validator,
  frames: readonly Frame[],
  told: boolean | undefined,
  warn: WarningListener,
): boolean {
  if (told !== undefined && !check.boolean("folded", told)) return false;
  const [first] = frames;
  const axes = first.box.map((_, k) => extentAlong(frames, k));
  const widest = Math.max(...axes.map(({ spread }, k) => spread * first.box[k]));
  if (axes.some(({ step }, k) => isMadeUp(first, k) && step * first.box[k] > LEAP * widest)) {
    const cause = "particles leap across the whole system, so the positions seem to be folded.";
    const doubt = `${cause} ${madeUpDoubt(first, "Unfolding them")}`;
    if (told) check.fail(doubt);
    warn(`${doubt} Or say { folded: false } if the leaps are real.`);
  }

  const periodic = axes.filter((_, k) => isPeriodic(first, k));
  const jumping = periodic.filter(({ step }) => step > 0.5);
  const seemFolded = jumping.some(({ spread }) => spread < WIDEST_FOLDED);
  const isKnown =
    told ?? (frames.some(({ folded }) => folded) && (seemFolded || jumping.length === 0));
  if (isKnown && periodic.some(({ unfoldedStep }) => unfoldedStep > LONGEST_CLEAR_STEP)) {
    warn(
      "particles move about half a box between two frames, so their folded positions cannot be " +
        "followed, and the result is too small. Write frames more often, or unwrapped (xu yu zu).",
    );
  } else if (!isKnown && seemFolded) {
    const doubt =
      "particles jump across the box but hardly leave it, so the positions seem to be folded. " +
      "Say { folded: true } to undo that, or { folded: false } if the jumps are real.";
    if (!axes.some(({ hasLeft }) => hasLeft)) check.fail(doubt);
    warn(doubt);
  }
  return isKnown;
}

/**
 * With `fromBox`, steps along a periodic axis are measured in shares of the box, so that the
 * breathing of a barostat, which throws far images about, does not count as motion. Otherwise they
 * are the steps of the unwrapped position x + origin + nL, as in LAMMPS's compute msd.
 */
export function pathsOf(
  frames: readonly Frame[],
  folded: boolean,
  fromBox: boolean,
): Float64Array[] {
  const { dimension, positions } = frames[0];
  const images = new Float64Array(positions.length);
  const paths: Float64Array[] = [new Float64Array(positions.length)];
  for (let t = 1; t < frames.length; t++) {
    const [before, now] = [frames[t - 1], frames[t]];
    const path = paths[t - 1].slice();
    for (let k = 0; k < dimension; k++) {
      const wraps = isPeriodic(now, k);
      const [side, growth] = [now.box[k], now.box[k] - before.box[k]];
      const shift = (now.origin?.[k] ?? 0) - (before.origin?.[k] ?? 0);
      for (let n = k; n < path.length; n += dimension) {
        const step = fractionOf(now, n) - fractionOf(before, n);
        const crossings = folded && wraps ? -Math.round(step) : 0;
        path[n] += crossings * side;
        if (fromBox && wraps) path[n] += step * side;
        else path[n] += now.positions[n] - before.positions[n] + shift + images[n] * growth;
        images[n] += crossings;
      }
    }
    paths.push(path);
  }
  return paths;
}

/** Whether the box grows, shrinks or moves along a periodic axis. */
export function boxChanges(frames: readonly Frame[]): boolean {
  const [first] = frames;
  return frames.some(({ box, origin }) =>
    box.some(
      (side, k) =>
        isPeriodic(first, k) && (side !== first.box[k] || origin?.[k] !== first.origin?.[k]),
    ),
  );
}
