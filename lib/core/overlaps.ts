import { squaredDistance } from "./box.js";
import { CellGrid } from "./cell-grid.js";
import type { Particles } from "./state.js";
import type { Validator } from "./validate.js";

/** An overlap below this share of a diameter is rounding, and counts as touching. */
const ROUNDING = 1e-9;

export function largestDiameter(radii: Float64Array): number {
  return 2 * radii.reduce((a, b) => Math.max(a, b));
}

/** Refuses particles that overlap each other, a wall, or their own image, by over the share `slack`. */
export function refuseOverlaps(check: Validator, particles: Particles, slack = ROUNDING): void {
  const { box, walls, count, dimension, positions, radii } = particles;
  const mend = "Move them apart, or let randomPacking place them.";
  for (let n = 0; n < positions.length; n++) {
    const [i, k] = [Math.floor(n / dimension), n % dimension];
    const reach = radii[i] * (1 - slack);
    if (2 * reach > box[k])
      check.fail(`particle ${i} is wider than the box along ${"xyz"[k]}. Use a larger box.`);
    if (walls[k] && (positions[n] < reach || positions[n] > box[k] - reach)) {
      check.fail(
        `particle ${i} overlaps a wall: its ${"xyz"[k]} is ${positions[n]}. Keep it between ${radii[i]} and ${box[k] - radii[i]}.`,
      );
    }
  }
  new CellGrid(box, largestDiameter(radii), count).forEachPair(positions, (i, j) => {
    const [distance, contact] = [
      Math.sqrt(squaredDistance(positions, box, i, j)),
      radii[i] + radii[j],
    ];
    if (distance >= contact * (1 - slack)) return;
    check.fail(
      `particles ${Math.min(i, j)} and ${Math.max(i, j)} overlap: their centres are ` +
        `${distance.toPrecision(10)} apart, and their radii add up to ${contact}. ${mend}`,
    );
  });
}
