import { CX, CY, equilibrium } from "./d2q9.js";

/** The steps for which the populations can drift before they must be moved back. */
const SLACK = 32;

/** How far apart the nine populations lie. The odd number of cache lines keeps them from competing for one. */
const pitchOf = (nx: number, ny: number): number =>
  8 * (Math.ceil(((nx + 3) * (ny + 2 + SLACK)) / 8) | 1);

/** How many numbers the populations of a grid take up. */
export const lengthOf = (nx: number, ny: number): number => 9 * pitchOf(nx, ny);

/**
 * The populations after the last collision. Site (i, j) stands at (i + ½, j + ½). A frame of ghost
 * sites surrounds the box: boundaries write into those, and into solid sites, what the fluid is to
 * receive, so that streaming itself is the same everywhere.
 */
export class Grid {
  /** Sites in a row, with the two ghosts. */
  readonly stride: number;
  readonly sites: number;
  /** Population k of site n is `populations[origins[k] + n]`. */
  readonly origins: Int32Array = new Int32Array(9);
  /** For each site 0, or one more than the number of the obstacle that covers it. */
  readonly solid: Uint16Array;
  private drifted = 0;

  constructor(
    readonly nx: number,
    readonly ny: number,
    /** The body force on a unit of mass. */
    readonly acceleration: readonly number[],
    readonly populations: Float64Array = new Float64Array(lengthOf(nx, ny)),
  ) {
    this.stride = nx + 2;
    this.sites = this.stride * (ny + 2);
    this.solid = new Uint16Array(this.sites);
    for (let k = 0; k < 9; k++) this.origins[k] = this.homeOf(k);
  }

  /** All populations of one direction move by the same number of sites. So we move none, but their origin. */
  stream(): void {
    const { origins } = this;
    if (this.drifted++ === SLACK) {
      for (let k = 1; k < 9; k++) {
        this.populations.copyWithin(this.homeOf(k), origins[k], origins[k] + this.sites);
        origins[k] = this.homeOf(k);
      }
      this.drifted = 1;
    }
    for (let k = 1; k < 9; k++) origins[k] -= this.offsetOf(k);
  }

  /** From a site to its neighbour in direction k. */
  offsetOf(k: number): number {
    return CX[k] + this.stride * CY[k];
  }

  private homeOf(k: number): number {
    return k * pitchOf(this.nx, this.ny) + SLACK * Math.max(0, this.offsetOf(k));
  }

  at(i: number, j: number): number {
    return i + 1 + this.stride * (j + 1);
  }

  /** Where a site stands. */
  placeOf(site: number): number[] {
    return [(site % this.stride) - 0.5, Math.floor(site / this.stride) - 0.5];
  }

  forEachFluid(visit: (site: number, i: number, j: number) => void): void {
    for (let j = 0; j < this.ny; j++) {
      for (let i = 0; i < this.nx; i++) if (!this.solid[this.at(i, j)]) visit(this.at(i, j), i, j);
    }
  }

  /** The unbroken runs of fluid sites: the first of each, and one past its last. */
  runs(): Int32Array {
    const ends: number[] = [];
    this.forEachFluid((site) => {
      if (ends[ends.length - 1] === site) ends[ends.length - 1]++;
      else ends.push(site, site + 1);
    });
    return Int32Array.from(ends);
  }

  density(site: number): number {
    let sum = 0;
    for (let k = 0; k < 9; k++) sum += this.populations[this.origins[k] + site];
    return sum;
  }

  /** Along one axis. The collision has added a whole step's force, and half of that is not yet due. */
  velocity(site: number, axis: number): number {
    const c = axis === 0 ? CX : CY;
    let momentum = 0;
    for (let k = 1; k < 9; k++) momentum += c[k] * this.populations[this.origins[k] + site];
    return momentum / this.density(site) - this.acceleration[axis] / 2;
  }

  /** Adds the equilibrium of this density and velocity to a site; a negative density takes it away. */
  addEquilibrium(site: number, density: number, u: number, v: number): void {
    const [gx, gy] = this.acceleration;
    for (let k = 0; k < 9; k++) {
      this.populations[this.origins[k] + site] += equilibrium(k, density, u + gx / 2, v + gy / 2);
    }
  }
}
