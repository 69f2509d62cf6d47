import { wrap } from "../core/box.js";
import { bilinear, entryInto, type Region } from "../core/field.js";
import type { Validator } from "../core/validate.js";
import { PeriodicPoisson } from "./poisson.js";

/** Where in its cell a quantity lives, in units of the spacing. */
export const PLACES = { u: [0, 0.5], v: [0.5, 0], centre: [0.5, 0.5], corner: [0, 0] } as const;

/**
 * Harlow and Welch's periodic grid: the pressure in the middle of each square cell, u on its left face
 * and v on its bottom face. Every difference is then centred, and no checkerboard goes unseen.
 */
export class StaggeredGrid {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly pressure: Float64Array;
  private readonly poisson: PeriodicPoisson;
  private readonly potential: Float64Array;

  /** `nx` and `ny` are powers of 2. */
  constructor(
    readonly nx: number,
    readonly ny: number,
    readonly spacing: number,
  ) {
    [this.u, this.v, this.pressure, this.potential] = [0, 1, 2, 3].map(
      () => new Float64Array(nx * ny),
    );
    this.poisson = new PeriodicPoisson(nx, ny);
  }

  /** The number of cell (i, j), or of its image. */
  at(i: number, j: number): number {
    return (i & (this.nx - 1)) + this.nx * (j & (this.ny - 1));
  }

  /** An array with `value(x, y)` at one place of each cell. */
  sample([dx, dy]: readonly number[], value: (x: number, y: number) => number): Float64Array {
    const { nx, spacing } = this;
    return this.u.map((_, n) =>
      value(((n % nx) + dx) * spacing, (Math.floor(n / nx) + dy) * spacing),
    );
  }

  /** The value at (x, y) of a quantity that lives at one place of each cell. */
  interpolate(
    [dx, dy]: readonly number[],
    of: (i: number, j: number) => number,
    x: number,
    y: number,
  ): number {
    return bilinear(of, x / this.spacing - dx, y / this.spacing - dy);
  }

  /** ∇·u in cell (i, j). */
  divergence(i: number, j: number): number {
    const { u, v } = this;
    const here = this.at(i, j);
    return (u[this.at(i + 1, j)] - u[here] + v[this.at(i, j + 1)] - v[here]) / this.spacing;
  }

  /** The largest |u| + |v| of any cell. */
  fastest(): number {
    const { u, v } = this;
    let most = 0;
    for (let n = 0; n < u.length; n++) most = Math.max(most, Math.abs(u[n]) + Math.abs(v[n]));
    return most;
  }

  /** [u, v] at any point. */
  velocityAt(x: number, y: number): number[] {
    return (["u", "v"] as const).map((name) =>
      this.interpolate(PLACES[name], (i, j) => this[name][this.at(i, j)], x, y),
    );
  }

  /** [[∂u/∂x, ∂u/∂y], [∂v/∂x, ∂v/∂y]]. */
  gradientAt(x: number, y: number): number[][] {
    const h = this.spacing;
    const [alongX, alongY] = [
      [h / 2, 0],
      [0, h / 2],
    ].map(([dx, dy]) => {
      const behind = this.velocityAt(x - dx, y - dy);
      return this.velocityAt(x + dx, y + dy).map((u, k) => (u - behind[k]) / h);
    });
    return [0, 1].map((k) => [alongX[k], alongY[k]]);
  }

  /** Sets the pressure to that of a flow without obstacles: ∇²p is the divergence of the accelerations. */
  findPressure(viscosity: number): void {
    const [u, v, ax, ay] = [this.u, this.v, this.u, this.v].map((each) => each.slice());
    this.accelerations(viscosity, ax, ay);
    this.u.set(ax);
    this.v.set(ay);
    this.pressure.fill(0);
    this.project(1);
    this.u.set(u);
    this.v.set(v);
  }

  /** −∇·(uu) + ν∇²u at the faces, as fluxes, so that momentum is conserved exactly. */
  accelerations(viscosity: number, ax: Float64Array, ay: Float64Array): void {
    const { nx, ny, u, v, spacing } = this;
    const carried = 1 / (4 * spacing);
    const spread = viscosity / (spacing * spacing);
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        const c = this.at(i, j);
        const e = this.at(i + 1, j);
        const w = this.at(i - 1, j);
        const n = this.at(i, j + 1);
        const s = this.at(i, j - 1);
        const corner = (u[c] + u[s]) * (v[c] + v[w]);
        const above = (u[c] + u[n]) * (v[n] + v[this.at(i - 1, j + 1)]);
        const beside = (u[e] + u[this.at(i + 1, j - 1)]) * (v[c] + v[e]);
        const uu = (u[c] + u[e]) ** 2 - (u[c] + u[w]) ** 2;
        const vv = (v[c] + v[n]) ** 2 - (v[c] + v[s]) ** 2;
        ax[c] = spread * (u[e] + u[w] + u[n] + u[s] - 4 * u[c]) - carried * (uu + above - corner);
        ay[c] = spread * (v[e] + v[w] + v[n] + v[s] - 4 * v[c]) - carried * (vv + beside - corner);
      }
    }
  }

  /** Removes the divergence by a gradient, and adds to the pressure what does that in the time dt. */
  project(dt: number): void {
    const { nx, ny, u, v, pressure, potential, spacing } = this;
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) potential[i + nx * j] = spacing * this.divergence(i, j);
    }
    this.poisson.solve(potential);
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        const here = i + nx * j;
        u[here] -= potential[here] - potential[this.at(i - 1, j)];
        v[here] -= potential[here] - potential[this.at(i, j - 1)];
        pressure[here] += (potential[here] * spacing) / dt;
      }
    }
  }

  /**
   * The friction λ of an obstacle at one place of each cell, for the force −λu. Inside it is infinite.
   * Next to a wall that is the share θ of a spacing away, λ = (ν/h²)(1/θ − 1) gives the viscous term
   * that the wall would give there, which makes the obstacle smooth instead of a staircase.
   */
  penalties(place: readonly number[], obstacle: Region, viscosity: number): Float64Array {
    const { nx, ny, spacing: h } = this;
    const isInside: Region = (x, y) => obstacle(wrap(x, nx * h), wrap(y, ny * h));
    return this.sample(place, (x, y) => {
      if (isInside(x, y)) return Infinity;
      let sum = 0;
      for (const [dx, dy] of [
        [h, 0],
        [-h, 0],
        [0, h],
        [0, -h],
      ]) {
        if (isInside(x + dx, y + dy)) sum += 1 / entryInto(isInside, x, y, dx, dy) - 1;
      }
      return (viscosity / (h * h)) * sum;
    });
  }
}

const CELLS = { most: 2 ** 24, bytesEach: 100 };

export function gridFor(
  check: Validator,
  box: readonly number[],
  size: readonly number[],
): StaggeredGrid {
  check.exactly("box", box, 2, "its width and height");
  check.exactly("size", size, 2, "the cells along x and y");
  const spacings = box.map((side, k) => {
    const isPower = size[k] >= 4 && Number.isInteger(Math.log2(size[k]));
    check.expect(isPower, `size[${k}]`, size[k], "4, 8, 16, … for the Fourier transform");
    return check.positive(`box[${k}]`, side) / size[k];
  });
  if (Math.abs(spacings[0] / spacings[1] - 1) > 1e-9) {
    check.fail("the cells are not square. Give box and size the same proportions.");
  }
  check.size(size[0] * size[1], "cells", CELLS);
  return new StaggeredGrid(size[0], size[1], spacings[0]);
}
