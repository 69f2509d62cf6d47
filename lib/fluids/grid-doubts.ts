import { wrap } from "../core/box.js";
import { remembered, type Region } from "../core/field.js";
import { bodiesIn, leakIn, outlineOf, roughnessOf } from "../core/resolution.js";
import { warnOfLayer, warnOfShapes } from "../core/resolution.js";
import type { Warnings } from "../core/warnings.js";
import type { StaggeredGrid } from "./staggered-grid.js";

/** Warns of what the staggered grid cannot resolve. */
export class GridDoubts {
  /** In spacings, as all lengths here are. */
  private obstacle: Region | undefined;
  private largestBody = 0;
  private isInPlace = (): boolean => true;

  constructor(
    private readonly grid: StaggeredGrid,
    private readonly warnings: Warnings,
  ) {}

  aboutObstacle(region: Region | undefined): void {
    const { nx, ny, spacing: h } = this.grid;
    this.obstacle = region && ((x, y): boolean => region(h * wrap(x, nx), h * wrap(y, ny)));
    const { obstacle } = this;
    if (!obstacle) return;
    const bodies = bodiesIn([nx, ny], [true, true], (i, j) => obstacle(i + 0.5, j + 0.5));
    this.largestBody = bodies.reduce((most, { length }) => Math.max(most, length), 0);
    this.isInPlace = remembered(obstacle, outlineOf([nx, ny], obstacle));
    warnOfShapes(this.warnings, bodies, leakIn([nx, ny], obstacle), h);
  }

  /** `kept` is the share of the energy that the first projection has left. */
  aboutStart(kept: number): void {
    if (!(kept < 0.1)) return;
    this.warnings.give(
      "divergence",
      "the velocity at the start is nearly all divergence, which an incompressible fluid cannot have, " +
        "and that has been removed. Give one with ∂u/∂x + ∂v/∂y = 0.",
    );
  }

  aboutFlow(viscosity: number, fastest: number): void {
    const { grid, warnings } = this;
    const cellReynolds = (fastest * grid.spacing) / viscosity;
    if (this.obstacle) {
      warnOfLayer(warnings, this.largestBody, cellReynolds, 0.8);
      if (this.isInPlace()) return;
      const mend = "It is read only once. To move it, assign the simulation's obstacle anew.";
      return warnings.give("moved", `the function for the obstacle has changed. ${mend}`);
    }
    const roughness = roughnessOf(
      [grid.nx, grid.ny],
      (i, j, k) => (k ? grid.v : grid.u)[grid.at(i, j)],
    );
    // Waves of under 6 cells are always wrong. Inertia needs 10, since it makes shorter ones out of them.
    const isAtRest = cellReynolds < 1e-12; // but for rounding
    if (isAtRest || roughness < (cellReynolds > 20 ? 0.35 : 1)) return;
    warnings.give(
      "rough",
      `the grid does not resolve this flow, which varies from cell to cell, at a cell Reynolds number ` +
        `uh/ν of ${cellReynolds.toPrecision(2)}. Use more cells or a higher viscosity, and a start ` +
        "that joins up smoothly across the periodic sides.",
    );
  }

  aboutStress(x: number, y: number): void {
    const { obstacle, grid } = this;
    const touches = (n: number): boolean | undefined =>
      obstacle?.(x / grid.spacing + (n % 3) - 1, y / grid.spacing + Math.floor(n / 3) - 1);
    if (![0, 1, 2, 3, 4, 5, 6, 7, 8].some(touches)) return;
    this.warnings.give(
      "stress",
      `stressAt(${x.toPrecision(3)}, ${y.toPrecision(3)}) takes differences across the wall of the ` +
        "obstacle, and is not to be trusted. Keep two cells away from it, or use obstacleForce.",
    );
  }

  aboutPressure(step: number): void {
    if (step > 0 || !this.obstacle) return;
    const message = "the pressure round an obstacle is found while the flow runs. Run it first.";
    this.warnings.give("pressure", message);
  }
}
