import type { Frame } from "../core/frame.js";
import { spreadAlong } from "../core/state.js";

/** More than the range of any usual potential, in reduced units or in ångströms. */
const MARGIN = 20;

/**
 * Gives every side that the file left open the length 2w + 20, where w is the widest spread of the
 * atoms in any frame. Each atom is then nearer to all the others than to any image. Such a side
 * is noted in `madeUpBox`, so that nothing is measured with it.
 */
export function fillMissingSides(frames: readonly Frame[]): Frame[] {
  const widest = frames.reduce(
    (width, frame) => Math.max(width, ...frame.box.map((_, k) => spreadAlong(frame, k))),
    0,
  );
  const roomy = Math.min(2 * widest + MARGIN, Number.MAX_VALUE);
  return frames.map((frame) => {
    if (!frame.box.includes(0)) return frame;
    const box = frame.box.map((side) => side || roomy);
    return { ...frame, box, madeUpBox: frame.box.map((side) => (side ? 0 : roomy)) };
  });
}
