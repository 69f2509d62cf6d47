import { minimumImage } from "../core/box.js";
import { CellGrid } from "../core/cell-grid.js";
import { largestDiameter } from "../core/overlaps.js";
import type { Particles } from "../core/state.js";

/** Particle i near particle j, or near a wall. */
export interface Encounter {
  readonly i: number;
  /** The other particle; or −1, −2 for the low and the high wall along x, −3, −4 along y, and so on. */
  readonly j: number;
  /** The unit vector from the other body to i. */
  readonly normal: number[];
  readonly gap: number;
}

/** All that are less than `reach` from touching. */
export function encounters(particles: Particles, reach: number): Encounter[] {
  const { box, walls, count, dimension: d, positions, radii } = particles;
  const found: Encounter[] = [];
  for (let n = 0; n < positions.length; n++) {
    const [i, k] = [Math.floor(n / d), n % d];
    if (!walls[k]) continue;
    [positions[n], box[k] - positions[n]].forEach((distance, side) => {
      if (distance - radii[i] >= reach) return;
      const normal = box.map((_, axis) => (axis === k ? 1 - 2 * side : 0));
      found.push({ i, j: -1 - 2 * k - side, normal, gap: distance - radii[i] });
    });
  }
  const r = box.map(() => 0);
  new CellGrid(box, largestDiameter(radii) + reach, count).forEachPair(positions, (a, b) => {
    const i = Math.min(a, b);
    const j = Math.max(a, b);
    let square = 0;
    for (let k = 0; k < d; k++) {
      const dx = positions[d * i + k] - positions[d * j + k];
      r[k] = walls[k] ? dx : minimumImage(dx, box[k]);
      square += r[k] * r[k];
    }
    if (square >= (radii[i] + radii[j] + reach) ** 2) return;
    const distance = Math.sqrt(square);
    found.push({ i, j, normal: r.map((dx) => dx / distance), gap: distance - radii[i] - radii[j] });
  });
  return found;
}
