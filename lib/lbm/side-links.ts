import { wrap } from "../core/box.js";
import { CX, CY, OPPOSITE, SOUND_SPEED, WEIGHTS } from "./d2q9.js";
import type { Grid } from "./grid.js";
import { edgeBeyond, type Edge } from "./sides.js";

interface Outlet {
  axis: number;
  /** 1 at the high end, and −1 at the low one. */
  outwards: number;
  sites: Set<number>;
  /** The direction, the ghost site, and the site that it copies. */
  links: number[][];
  /** The slow average of the outflow. */
  usual?: number;
}

/** Fills the ghost sites with what enters the box through its sides. */
export class SideLinks {
  /** The net mass that walls and inlets add in a step. */
  readonly inflow: number;
  /** The highest speed of any side. */
  fastest = 0;
  /** Four numbers each: a direction and a ghost site, and those of the population that it gets, plus `added`. */
  private readonly links: number[] = [];
  private readonly added: number[] = [];
  private readonly outlets = new Map<number, Outlet>();

  constructor(
    private readonly grid: Grid,
    private readonly edges: readonly Edge[],
  ) {
    const { nx, ny } = grid;
    grid.forEachFluid((_, i, j) => {
      if (i > 0 && i < nx - 1 && j > 0 && j < ny - 1) return;
      for (let k = 1; k < 9; k++) this.link(i, j, k);
    });
    this.inflow = this.added.reduce((sum, mass) => sum + mass, 0);
  }

  get hasOutlet(): boolean {
    return this.outlets.size > 0;
  }

  /** Arranges for what site (i, j) receives along direction k. */
  private link(i: number, j: number, k: number): void {
    const { grid, edges } = this;
    const { nx, ny } = grid;
    const [si, sj] = [i - CX[k], j - CY[k]];
    if (si >= 0 && si < nx && sj >= 0 && sj < ny) return;
    const [here, ghost] = [grid.at(i, j), grid.at(si, sj)];
    const beyond = [edgeBeyond(edges, 0, si, nx), edgeBeyond(edges, 1, sj, ny)];
    const walls = beyond.filter((edge) => typeof edge === "function");
    if (walls.length > 0) {
      // Bounce-back, with the momentum 6w c·u from a wall that moves. Through a corner it is from
      // both walls, so that what a sliding wall gives and takes cancels at every site.
      const velocities = walls.map((wall) => wall(i + 0.5 - CX[k] / 2, j + 0.5 - CY[k] / 2));
      const [u, v] = velocities.length === 1 ? Array.from(velocities[0]) : cornerOf(velocities);
      this.fastest = Math.max(this.fastest, Math.hypot(u, v));
      return this.add([k, ghost, OPPOSITE[k], here], 6 * WEIGHTS[k] * (CX[k] * u + CY[k] * v));
    }
    const source = grid.at(beyond[0] ? i : wrap(si, nx), beyond[1] ? j : wrap(sj, ny));
    const axis = beyond.indexOf("outlet");
    if (axis < 0) {
      if (!grid.solid[source]) this.add([k, ghost, k, source], 0); // else the obstacle sees to it
      return;
    }
    const outwards = -[CX, CY][axis][k];
    const key = 2 * axis + (outwards > 0 ? 1 : 0);
    const outlet = this.outlets.get(key) ?? { axis, outwards, sites: new Set(), links: [] };
    const copied = grid.solid[source] ? here : source;
    outlet.sites.add(here);
    outlet.links.push([k, ghost, copied]);
    this.outlets.set(key, outlet);
  }

  private add(link: number[], added: number): void {
    this.links.push(...link);
    this.added.push(added);
  }

  apply(): void {
    const { links, added } = this;
    const { populations: f, origins } = this.grid;
    for (let n = 0; n < links.length; n += 4)
      f[origins[links[n]] + links[n + 1]] = f[origins[links[n + 2]] + links[n + 3]] + added[n >> 2];
    for (const outlet of this.outlets.values()) this.open(outlet);
  }

  /**
   * The fluid beyond an outlet is a copy of that before it, at another density. A fixed density would
   * reflect sound. An outgoing wave has δρ = δu/c, so we give it that, with δu measured from a slow
   * average; in a steady flow the density is then 1.
   */
  private open(outlet: Outlet): void {
    const { grid } = this;
    const { axis, outwards, sites, links } = outlet;
    let outflow = 0;
    for (const site of sites) outflow += (outwards * grid.velocity(site, axis)) / sites.size;
    const memory = (4 * [grid.nx, grid.ny][axis]) / SOUND_SPEED;
    outlet.usual = (outlet.usual ?? outflow) + (outflow - (outlet.usual ?? outflow)) / memory;
    const density = 1 + (outflow - outlet.usual) / SOUND_SPEED;
    const { populations: f, origins } = grid;
    for (const [k, ghost, site] of links)
      f[origins[k] + ghost] = (f[origins[k] + site] * density) / grid.density(site);
  }
}

/** From the velocities of the upright side and the level one: each component from whichever has more. */
function cornerOf([upright, level]: ArrayLike<number>[]): number[] {
  return [0, 1].map((k) => (Math.abs(upright[k]) > Math.abs(level[k]) ? upright[k] : level[k]));
}
