import type { Frame } from "./frame.js";

/** More than the range of any usual potential, in reduced units or in ångströms. */
const MARGIN = 20;

/**
 * Gives every side that the file left open the length 2w + 20, where w is the widest spread of the
 * atoms in any frame. Each atom is then nearer to all the others than to any image.
 */
export function fillMissingSides(frames: readonly Frame[]): Frame[] {
  const widest = frames.reduce((width, frame) => Math.max(width, spread(frame)), 0);
  const roomy = Math.min(2 * widest + MARGIN, Number.MAX_VALUE);
  return frames.map((frame) => ({ ...frame, box: frame.box.map((side) => side || roomy) }));
}

/** The largest distance between two atoms along any one axis. */
function spread({ positions, dimension }: Frame): number {
  let widest = 0;
  for (let k = 0; k < dimension; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (let n = k; n < positions.length; n += dimension) {
      low = Math.min(low, positions[n]);
      high = Math.max(high, positions[n]);
    }
    widest = Math.max(widest, high - low);
  }
  return widest;
}
