import { wrap } from "../core/box.js";
import { bilinear, type Field } from "../core/field.js";
import type { Grid } from "./grid.js";
import type { ObstacleWall } from "./obstacle.js";
import { edgeBeyond, type Edge } from "./sides.js";

export const FIELDS = ["speed", "vorticity", "density", "u", "v"] as const;

/** Reads the flow between the sites, and up to its boundaries. */
export class Probe {
  constructor(
    private readonly grid: Grid,
    private readonly edges: readonly Edge[],
    private readonly walls: readonly ObstacleWall[],
  ) {}

  /** At site (i, j). Beyond a wall it is mirrored, so that halfway there it is the wall's own. */
  private component(i: number, j: number, k: number): number {
    const { grid, edges } = this;
    const { nx, ny } = grid;
    const level = edgeBeyond(edges, 1, j, ny);
    if (level) {
      const inside = this.component(i, j < 0 ? 0 : ny - 1, k);
      if (level === "outlet") return inside;
      return 2 * level(Math.min(nx, Math.max(0, i + 0.5)), j < 0 ? 0 : ny)[k] - inside;
    }
    const upright = edgeBeyond(edges, 0, i, nx);
    if (upright) {
      const inside = this.component(i < 0 ? 0 : nx - 1, j, k);
      if (upright === "outlet") return inside;
      return 2 * upright(i < 0 ? 0 : nx, wrap(j, ny) + 0.5)[k] - inside;
    }
    const site = grid.at(wrap(i, nx), wrap(j, ny));
    if (!grid.solid[site]) return grid.velocity(site, k);
    return this.walls[grid.solid[site] - 1].velocityAt(i + 0.5, j + 0.5)[k];
  }

  velocityAt(x: number, y: number): number[] {
    return [0, 1].map((k) => bilinear((i, j) => this.component(i, j, k), x - 0.5, y - 0.5));
  }

  /** From the fluid sites around; undefined if there are none. */
  densityAt(x: number, y: number): number | undefined {
    const { grid, edges } = this;
    const weighted = (of: (site: number) => number): number =>
      bilinear(
        (i, j) => {
          if (edgeBeyond(edges, 0, i, grid.nx) ?? edgeBeyond(edges, 1, j, grid.ny)) return 0;
          const site = grid.at(wrap(i, grid.nx), wrap(j, grid.ny));
          return grid.solid[site] ? 0 : of(site);
        },
        x - 0.5,
        y - 0.5,
      );
    const weight = weighted(() => 1);
    return weight > 0 ? weighted((site) => grid.density(site)) / weight : undefined;
  }

  field(name: (typeof FIELDS)[number]): Field {
    const { grid } = this;
    const { nx, ny } = grid;
    const values = new Float64Array(nx * ny).fill(NaN);
    const u = (i: number, j: number): number => this.component(i, j, 0);
    const v = (i: number, j: number): number => this.component(i, j, 1);
    const of = {
      u,
      v,
      speed: (i: number, j: number): number => Math.hypot(u(i, j), v(i, j)),
      density: (i: number, j: number): number => grid.density(grid.at(i, j)),
      vorticity: (i: number, j: number): number =>
        (v(i + 1, j) - v(i - 1, j) - u(i, j + 1) + u(i, j - 1)) / 2,
    }[name];
    grid.forEachFluid((_, i, j) => (values[i + nx * j] = of(i, j)));
    return { size: [nx, ny], box: [nx, ny], values };
  }
}
