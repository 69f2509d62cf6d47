import { volume } from "../core/box.js";
import { estimate, type Estimate } from "../stats/index.js";
import { weightOf, type Gas } from "./gas.js";
import { addMoments, fieldsOf, MOMENTS } from "./moments.js";
import { SIDES, type SideName, type Wall } from "./walls.js";

type Components<Name extends string> = Record<Name, Estimate[]>;

/** What the gas gives to a wall, for each unit of area and time. */
export interface WallFlux {
  /** Its x, y and z: the pressure across the wall, and the shear along it. */
  force: Estimate[];
  /** Into the wall, as seen by one who moves with it. */
  heatFlux: Estimate;
}

/** Time averages. Every list has one entry for each bin, with x running fastest. */
export interface Profiles {
  /** The middle of each bin; 0 along an axis that the box does not have. */
  x: number[];
  y: number[];
  z: number[];
  /** Molecules per volume. */
  density: Estimate[];
  velocity: Components<"x" | "y" | "z">;
  temperature: Estimate[];
  /** σ = −nm⟨cc⟩, so that the pressure is −σ_xx, and a shear flow has σ_xy = η ∂u_y/∂x. */
  stress: Components<"xx" | "yy" | "zz" | "xy" | "xz" | "yz">;
  heatFlux: Components<"x" | "y" | "z">;
  /** Of the whole gas: x, y and z. */
  meanVelocity: Estimate[];
  walls: Partial<Record<SideName, WallFlux>>;
}

/** The run is cut into blocks, whose scatter gives the errors. With more, those are better known. */
export const FEWEST_BLOCKS = 64;
export const MOST_BLOCKS = 256;
/** Among thousands of estimates, some would warn by chance. The walls show a drift just as well. */
const SILENT = { onWarning: (): void => {} };

/** Gathers the moments of a gas and the tallies of its walls, block by block. */
export class Sampler {
  private readonly blocks: Float64Array[] = [];
  private readonly tallies: number[][][] = [];
  private readonly binOf: Int32Array;
  private sums: Float64Array;
  private samples = 0;
  private blockBegan: number;

  constructor(
    private readonly gas: Gas,
    private readonly walls: readonly (Wall | undefined)[],
    private readonly bins: readonly number[],
    time: number,
    private readonly onDrift: () => void,
  ) {
    this.binOf = new Int32Array(gas.count);
    this.sums = new Float64Array(MOMENTS * volume(bins));
    this.blockBegan = time;
    for (const wall of walls) wall?.taken.fill(0);
  }

  sample(): void {
    addMoments(this.gas, this.bins, this.binOf, this.sums);
    this.samples++;
  }

  endBlock(time: number): void {
    this.blocks.push(this.sums.map((sum) => sum / this.samples));
    this.tallies.push(
      this.walls.map((wall) =>
        Array.from(wall?.taken ?? [], (sum) => sum / (time - this.blockBegan)),
      ),
    );
    for (const wall of this.walls) wall?.taken.fill(0);
    [this.sums, this.samples, this.blockBegan] = [this.sums.fill(0), 0, time];
  }

  get profiles(): Profiles {
    const { bins, gas } = this;
    const perBin = Array.from({ length: volume(bins) }, (_, bin) => this.fieldsIn(bin));
    const [density, ux, uy, uz, temperature, xx, yy, zz, xy, xz, yz, qx, qy, qz] = perBin[0].map(
      (_, n) => perBin.map((fields) => fields[n]),
    );
    const [x, y, z] = [0, 1, 2].map((k) =>
      perBin.map((_, bin) => {
        const place = Math.floor(bin / volume(bins.slice(0, k))) % bins[k];
        return k < bins.length ? ((place + 0.5) * gas.box[k]) / bins[k] : 0;
      }),
    );
    return {
      x,
      y,
      z,
      density,
      velocity: { x: ux, y: uy, z: uz },
      temperature,
      stress: { xx, yy, zz, xy, xz, yz },
      heatFlux: { x: qx, y: qy, z: qz },
      meanVelocity: [1, 2, 3].map((moment) =>
        estimate(
          this.blocks.map(
            (sums) =>
              sums.reduce((sum, part, n) => (n % MOMENTS === moment ? sum + part : sum), 0) /
              gas.count,
          ),
          SILENT,
        ),
      ),
      walls: Object.fromEntries(
        this.walls.flatMap((wall, side) => (wall ? [[SIDES[side], this.fluxInto(side)]] : [])),
      ),
    };
  }

  /**
   * The fields are ratios of sums, and those of one short block would be biased. So take them from
   * all blocks, and their errors from how much each block moves them when left out: the jackknife.
   */
  private fieldsIn(bin: number): Estimate[] {
    const { gas } = this;
    const densityOfOne = (weightOf(gas) * volume(this.bins)) / volume(gas.box);
    const blocks = this.blocks.map((sums) => sums.subarray(MOMENTS * bin, MOMENTS * (bin + 1)));
    const total = blocks[0].map((_, n) => blocks.reduce((sum, block) => sum + block[n], 0));
    const others = blocks.length - 1;
    const without = blocks.map((block) =>
      fieldsOf(
        total.map((sum, n) => (sum - block[n]) / others),
        densityOfOne,
        gas,
      ),
    );
    return fieldsOf(
      total.map((sum) => sum / blocks.length),
      densityOfOne,
      gas,
    ).map((mean, n) => ({
      mean,
      error:
        others *
        estimate(
          without.map((fields) => fields[n] - mean),
          SILENT,
        ).error,
    }));
  }

  private fluxInto(side: number): WallFlux {
    const { gas } = this;
    const scale = (weightOf(gas) * gas.mass * gas.box[side >> 1]) / volume(gas.box);
    const [fx, fy, fz, heatFlux] = [0, 1, 2, 3].map((n) =>
      estimate(
        this.tallies.map((tally) => scale * tally[side][n]),
        { onWarning: this.onDrift },
      ),
    );
    return { force: [fx, fy, fz], heatFlux };
  }
}
