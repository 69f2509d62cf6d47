import { CX, CY, equilibrium } from "./d2q9.js";

/**
 * The populations after the last collision. Site (i, j) stands at (i + ½, j + ½). A frame of ghost
 * sites surrounds the box: boundaries write into those, and into solid sites, what the fluid is to
 * receive, so that streaming itself is the same everywhere.
 */
export class Grid {
  /** Sites in a row, with the two ghosts. */
  readonly stride: number;
  /** Population k of site n is `populations[k * sites + n]`. */
  readonly sites: number;
  populations: Float64Array;
  spare: Float64Array;
  /** For each site 0, or one more than the number of the obstacle that covers it. */
  readonly solid: Uint16Array;

  constructor(
    readonly nx: number,
    readonly ny: number,
    /** The body force on a unit of mass. */
    readonly acceleration: readonly number[],
  ) {
    this.stride = nx + 2;
    this.sites = this.stride * (ny + 2);
    this.populations = new Float64Array(9 * this.sites);
    this.spare = new Float64Array(9 * this.sites);
    this.solid = new Uint16Array(this.sites);
  }

  swap(): void {
    [this.populations, this.spare] = [this.spare, this.populations];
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
    for (let k = 0; k < 9; k++) sum += this.populations[k * this.sites + site];
    return sum;
  }

  /** Along one axis. The collision has added a whole step's force, and half of that is not yet due. */
  velocity(site: number, axis: number): number {
    const c = axis === 0 ? CX : CY;
    let momentum = 0;
    for (let k = 1; k < 9; k++) momentum += c[k] * this.populations[k * this.sites + site];
    return momentum / this.density(site) - this.acceleration[axis] / 2;
  }

  /** Adds the equilibrium of this density and velocity to a site; a negative density takes it away. */
  addEquilibrium(site: number, density: number, u: number, v: number): void {
    const [gx, gy] = this.acceleration;
    for (let k = 0; k < 9; k++) {
      this.populations[k * this.sites + site] += equilibrium(k, density, u + gx / 2, v + gy / 2);
    }
  }
}
