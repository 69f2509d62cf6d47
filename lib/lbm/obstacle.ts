import { wrap } from "../core/box.js";
import { checkedRegion, entryInto, remembered, type Region } from "../core/field.js";
import type { Validator } from "../core/validate.js";
import { CX, CY, OPPOSITE, WEIGHTS } from "./d2q9.js";
import type { Grid } from "./grid.js";
import { checkSpeed } from "./speed-limit.js";
import { edgeBeyond, type Edge } from "./sides.js";

/** A solid that stays in its place. */
export interface Obstacle {
  /**
   * A function that says whether (x, y) is inside: the wall is then found between the sites, and is
   * smooth. Or a mask with true or 1 for each solid site, row by row from the bottom: a staircase.
   * Either is read once.
   */
  shape: Region | ArrayLike<boolean | number>;
  /** The point about which it turns, and about which its torque is taken. By default its middle. */
  centre?: ArrayLike<number>;
  /** The angular velocity of its surface, anticlockwise. It makes sense for a circle. Default 0. */
  spin?: number;
}

/** What the fluid did to a body in the last step, for each unit of depth. */
export interface Load {
  force: number[];
  /** Anticlockwise. */
  torque: number;
}

/** One population that meets the wall, and the one that comes back in its place. */
interface Link {
  site: number;
  /** The direction towards the wall. */
  k: number;
  /** The site beyond the wall, to which the returning one is written: `own` × the arriving + `other` × a second + `push`. */
  target: number;
  /** The direction and the site of that second one. */
  secondK: number;
  second: number;
  own: number;
  other: number;
  push: number;
  /** Of the point on the wall, about the centre. */
  lever: number;
}

const LINKS = { most: 5e6, bytesEach: 200 };

/** The wall of one obstacle: interpolated bounce-back, and the momentum that is exchanged in it. */
export class ObstacleWall {
  readonly load: Load = { force: [0, 0], torque: 0 };
  fastest = 0;
  private readonly links: Link[] = [];
  readonly region: Region;
  readonly isMask: boolean;
  /** Whether its function still gives the same shape. */
  isInPlace = (): boolean => true;
  /** From the centre to each point of a wall that spins. */
  private readonly arms: number[] = [];
  private readonly centre: number[];
  private readonly spin: number;

  /** Marks its sites as solid. Call `connect` when all obstacles have done so. */
  constructor(
    private readonly check: Validator,
    private readonly grid: Grid,
    obstacle: Obstacle,
    private readonly number: number,
  ) {
    const { nx, ny } = grid;
    const name = `obstacles[${number}]`;
    check.expect(
      obstacle?.shape !== undefined,
      name,
      obstacle,
      "{ shape: (x, y) => true or false }",
    );
    check.options(obstacle, ["shape", "centre", "spin"]);
    const inBox = regionOf(check, `${name}.shape`, obstacle.shape, grid);
    this.region = (x, y): boolean => inBox(wrap(x, nx), wrap(y, ny));
    this.isMask = typeof obstacle.shape !== "function";
    const sum = [0, 0, 0];
    grid.forEachFluid((site, i, j) => {
      if (!inBox(i + 0.5, j + 0.5)) return;
      grid.solid[site] = number + 1;
      [i + 0.5, j + 0.5, 1].forEach((part, k) => (sum[k] += part));
    });
    if (sum[2] === 0) {
      check.fail(
        `${name} covers no site. Its shape takes x and y in sites, up to ${nx} and ${ny}.`,
      );
    }
    const { centre = [sum[0] / sum[2], sum[1] / sum[2]], spin = 0 } = obstacle;
    check.exactly(`${name}.centre`, centre, 2, "x and y");
    this.centre = Array.from(centre);
    this.spin = check.finite(`${name}.spin`, spin);
  }

  connect(edges: readonly Edge[]): void {
    const { grid } = this;
    const { nx, ny } = grid;
    /** Undefined beyond a side that is not periodic. */
    const siteAt = (i: number, j: number): number | undefined =>
      (edgeBeyond(edges, 0, i, nx) ?? edgeBeyond(edges, 1, j, ny))
        ? undefined
        : grid.at(wrap(i, nx), wrap(j, ny));
    for (let sj = 0; sj < ny; sj++) {
      for (let si = 0; si < nx; si++) {
        if (grid.solid[grid.at(si, sj)] !== this.number + 1) continue;
        for (let k = 1; k < 9; k++) {
          const [site, behind] = [1, 2].map((n) => siteAt(si - n * CX[k], sj - n * CY[k]));
          if (site === undefined || grid.solid[site]) continue;
          this.addLink(
            site,
            k,
            behind === undefined || grid.solid[behind] ? undefined : behind,
            edges,
          );
        }
      }
    }
    checkSpeed(this.check, `the surface of obstacles[${this.number}]`, this.fastest);
    const some = this.links.filter((_, n) => n % Math.ceil(this.links.length / 8) === 0);
    const places = some.flatMap(({ site, target }) => [grid.placeOf(site), grid.placeOf(target)]);
    if (!this.isMask) this.isInPlace = remembered(this.region, places);
  }

  /** Only a wall of circles about the centre moves along itself. A staircase may stray by a site. */
  get isTurningInPlace(): boolean {
    const arms = Float64Array.from(this.arms).sort();
    let circle = arms[0];
    return arms.every((arm, n) => {
      if (arm - arms[n - 1] > 1.5) circle = arm;
      return arm - circle < (this.isMask ? 1.5 : 0.75);
    });
  }

  /**
   * The wall is the share q of the way to the next site. What returns in one step has either set out
   * from between two sites (q < ½), or arrives between two (q > ½): so interpolate, before or after.
   * Bouzidi, Firdaouss and Lallemand, Phys. Fluids 13, 3452 (2001).
   */
  private addLink(
    site: number,
    k: number,
    behind: number | undefined,
    edges: readonly Edge[],
  ): void {
    const { grid } = this;
    const [x, y] = grid.placeOf(site);
    const found = entryInto(this.region, x, y, CX[k], CY[k]);
    const q = found < 0.5 && behind === undefined ? 0.5 : found;
    const [dx, dy] = [x + q * CX[k], y + q * CY[k]].map((place, axis) => {
      const side = edges[2 * axis] === "periodic" ? [grid.nx, grid.ny][axis] : 0;
      const arm = place - this.centre[axis];
      return side > 0 ? arm - side * Math.round(arm / side) : arm;
    });
    const lever = dx * CY[k] - dy * CX[k];
    const push = -6 * WEIGHTS[k] * this.spin * lever; // c·u = ω × lever
    const target = site + grid.offsetOf(k);
    const [own, secondK, second] =
      q < 0.5 ? [2 * q, k, behind ?? site] : [1 / (2 * q), OPPOSITE[k], site];
    this.check.size(
      this.links.length + 1,
      "links to an obstacle's wall",
      LINKS,
      "Give it a smoother shape.",
    );
    if (this.spin !== 0) this.arms.push(Math.hypot(dx, dy));
    this.links.push({
      site,
      k,
      target,
      secondK,
      second,
      own,
      other: 1 - own,
      push: q < 0.5 ? push : own * push,
      lever,
    });
    this.fastest = Math.max(this.fastest, Math.abs(this.spin) * Math.hypot(dx, dy));
  }

  /** Interpolation loses or gains a little mass. That is handed back evenly to the sites at the wall. */
  apply(): void {
    const { populations: f, origins } = this.grid;
    let [fx, fy, torque, lost] = [0, 0, 0, 0];
    for (const { site, k, target, secondK, second, own, other, push, lever } of this.links) {
      const arriving = f[origins[k] + site];
      const returning = own * arriving + other * f[origins[secondK] + second] + push;
      f[origins[OPPOSITE[k]] + target] = returning;
      const exchanged = arriving + returning - 2 * WEIGHTS[k]; // less the pressure of the fluid at rest
      fx += CX[k] * exchanged;
      fy += CY[k] * exchanged;
      torque += lever * exchanged;
      lost += arriving - returning;
    }
    for (const { site } of this.links) f[origins[0] + site] += lost / this.links.length;
    this.load.force = [fx, fy];
    this.load.torque = torque;
  }

  /** Of the solid, at (x, y). */
  velocityAt(x: number, y: number): number[] {
    return [0 - this.spin * (y - this.centre[1]), 0 + this.spin * (x - this.centre[0])];
  }
}

function regionOf(
  check: Validator,
  name: string,
  shape: Obstacle["shape"],
  { nx, ny }: Grid,
): Region {
  if (typeof shape === "function") return checkedRegion(check, name, shape);
  const wanted = `a function (x, y) => true or false, or a flat mask of ${nx} × ${ny} entries`;
  check.expect(typeof shape === "object" && shape?.length === nx * ny, name, shape, wanted);
  const mask = Uint8Array.from(shape as ArrayLike<number>, (entry, n) => {
    const isFlag = [true, false, 0, 1].includes(entry);
    return Number(check.expect(isFlag, `${name}[${n}]`, entry, "true, false, 1 or 0"));
  });
  return (x, y) => mask[Math.floor(x) + nx * Math.floor(y)] === 1;
}
