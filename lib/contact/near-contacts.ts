import { minimumImage } from "../core/box.js";
import { CellGrid } from "../core/cell-grid.js";
import { largestDiameter } from "../core/overlaps.js";
import type { Particles } from "../core/state.js";
import { Validator, type Limit } from "../core/validate.js";

export const WALLS = ["left", "right", "bottom", "top", "back", "front"] as const;

/** Those of two steps are in memory at once. */
const CONTACTS: Limit = { most: 1e6, bytesEach: 3_000 };
const check = new Validator("ContactDynamics");

/** Particle i near particle j, or near a wall. */
export interface Encounter {
  readonly i: number;
  /** The other particle; or −1, −2 for the low and the high wall along x, −3, −4 along y, and so on. */
  readonly j: number;
  /** The unit vector from the other body to i. */
  readonly normal: number[];
  readonly gap: number;
}

export function nameOf({ i, j }: Encounter): string {
  return `particle ${i} against ${j < 0 ? `the ${WALLS[-1 - j]} wall` : `particle ${j}`}`;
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
  const range = largestDiameter(radii) + reach;
  // Across a narrow periodic box, a body may be within reach on both sides.
  const narrow = box.flatMap((side, k) => (!walls[k] && side < 2 * range ? [k] : []));
  function add(i: number, j: number, r: number[], from: number): void {
    const distance = Math.sqrt(r.reduce((sum, dx) => sum + dx * dx, 0));
    const gap = distance - radii[i] - radii[j];
    if (gap >= reach) return;
    found.push({ i, j, normal: r.map((dx) => dx / distance), gap });
    check.size(found.length, "near contacts", CONTACTS, "Use fewer particles, or a smaller dt.");
    for (let n = from; n < narrow.length; n++) {
      const image = r.map((dx, k) => (k === narrow[n] ? dx - (dx < 0 ? -box[k] : box[k]) : dx));
      add(i, j, image, n + 1);
    }
  }
  const r = box.map(() => 0);
  new CellGrid(box, range, count).forEachPair(positions, (a, b) => {
    const i = Math.min(a, b);
    const j = Math.max(a, b);
    let square = 0;
    for (let k = 0; k < d; k++) {
      const dx = positions[d * i + k] - positions[d * j + k];
      r[k] = walls[k] ? dx : minimumImage(dx, box[k]);
      square += r[k] * r[k];
    }
    if (square < (radii[i] + radii[j] + reach) ** 2) add(i, j, r, 0);
  });
  return found;
}
