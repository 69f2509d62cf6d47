import { wrap } from "../core/box.js";
import { SimulationError } from "../core/errors.js";
import { Watch } from "../core/settable.js";
import type { Validator } from "../core/validate.js";
import type { Warnings } from "../core/warnings.js";
import type { Grid } from "./grid.js";
import type { Edge } from "./sides.js";
import { checkSpeed } from "./speed-limit.js";

export interface DiskOptions {
  centre: ArrayLike<number>;
  /** At least 2 sites; from 4, and with τ ≤ 1, its drag is right to a few percent. */
  radius: number;
  /** In units of the fluid's, and at least that. */
  density: number;
  /** g, which pulls the disk towards y = 0. The fluid's weight is left out, and buoyancy put in. Default 0. */
  gravity?: number;
}

export interface DiskState {
  /** Not folded back into a periodic box. */
  centre: number[];
  velocity: number[];
  /** Anticlockwise. */
  spin: number;
}

/** Bounce-back: as seen from the common velocity, a velocity is reversed. */
const rebound = (before: number, common: number): number => 2 * common - before;

/**
 * A disk that moves through the lattice. Fluid fills it, and stands for as much of its mass as it
 * displaces. In each step that fluid and the rest of the mass collide elastically. The rigid motion that
 * has their total momentum and angular momentum is the disk's, and each part bounces back from it. Mass
 * and momentum are conserved exactly, and a light disk is as stable as a heavy one. The rigid motion is
 * that of Patankar et al., Int. J. Multiphase Flow 26, 1509 (2000).
 */
export class FreeDisk {
  private state: DiskState;
  /** The copy of the state that the user has been given since the last step. */
  private lent: { state: DiskState; watch: Watch } | undefined;
  private readonly radius: number;
  private readonly gravity: number;
  private readonly extraMass: number;
  /** The velocity and the spin of the extra mass, between two collisions. */
  private own = [0, 0, 0];

  constructor(
    private readonly check: Validator,
    private readonly grid: Grid,
    private readonly edges: readonly Edge[],
    private readonly warnings: Warnings,
    options: DiskOptions,
  ) {
    check.options(options, ["centre", "radius", "density", "gravity"]);
    const { centre, radius, density, gravity = 0 } = options;
    check.exactly("disk.centre", centre, 2, "x and y");
    const fits = radius >= 2 && 2 * radius + 2 < Math.min(grid.nx, grid.ny);
    this.radius = check.expect(fits, "disk.radius", radius, "at least 2, and smaller than the box");
    check.expect(
      density >= 1 && density < Infinity,
      "disk.density",
      density,
      "at least 1, the fluid's",
    );
    this.gravity = check.nonNegative("disk.gravity", gravity);
    this.extraMass = (density - 1) * Math.PI * radius ** 2;
    this.state = { centre: Array.from(centre), velocity: [0, 0], spin: 0 };
    if (!this.covered()) check.fail("the disk touches a side or an obstacle. Move its centre.");
    this.warnOfWeight(options);
  }

  private warnOfWeight({ density, gravity }: DiskOptions): void {
    const { grid, edges, warnings } = this;
    const isHeld = (g: number, axis: number): boolean => g !== 0 && edges[2 * axis] !== "periodic";
    if (density > 1 && gravity === undefined && grid.acceleration.some(isHeld)) {
      warnings.give(
        "weight",
        "acceleration acts on the fluid, and on the disk only as on the fluid that it displaces, so " +
          "the disk floats whatever its density. Give disk.gravity for its weight less its buoyancy.",
      );
    }
    const isFree = edges.every((edge) => edge === "periodic") && !grid.solid.some(Boolean);
    if (isFree && this.gravity * this.extraMass > 0 && !(grid.acceleration[1] > 0)) {
      warnings.give(
        "weight",
        "no wall carries the weight of the disk, so it drags the whole fluid along ever faster, and " +
          "has no terminal velocity. Give the box walls, or the fluid an acceleration that balances it.",
      );
    }
  }

  /** A copy of the state. What is written into it before the next step takes effect. */
  lend(): DiskState {
    if (this.lent) return this.lent.state;
    const { check, warnings } = this;
    const { centre, velocity, spin } = this.state;
    const state = { centre: [...centre], velocity: [...velocity], spin };
    const answers = {
      centre: (): void => {
        check.exactly("disk.centre", state.centre, 2, "x and y");
        this.state.centre = [...state.centre];
      },
      velocity: () => this.push(state),
      spin: () => this.push(state),
    };
    const warn = (text: string): void => warnings.give(text, text);
    this.lent = { state, watch: new Watch("LatticeBoltzmann", "disk", state, answers, warn) };
    return state;
  }

  /** Acts on what was written into the copy. Later steps leave that copy alone. */
  takeBack(): void {
    this.lent?.watch.takeBack();
    this.lent = undefined;
  }

  /** Gives the disk, and the fluid that fills it, a new velocity and spin. */
  private push({ velocity, spin }: DiskState): void {
    const { check, grid, state } = this;
    check.exactly("disk.velocity", velocity, 2, "x and y");
    const rim = Math.abs(check.finite("disk.spin", spin)) * this.radius;
    checkSpeed(check, "the disk", Math.hypot(...velocity) + rim);
    const change = [
      velocity[0] - state.velocity[0],
      velocity[1] - state.velocity[1],
      spin - state.spin,
    ];
    for (const { site, dx, dy, share } of this.covered() ?? []) {
      const [m, u, v] = [
        share * grid.density(site),
        grid.velocity(site, 0),
        grid.velocity(site, 1),
      ];
      grid.addEquilibrium(site, -m, u, v);
      grid.addEquilibrium(site, m, u + change[0] - change[2] * dy, v + change[1] + change[2] * dx);
    }
    this.own = this.own.map((part, k) => part + change[k]);
    this.state = { centre: state.centre, velocity: [...velocity], spin };
  }

  /** The sites under it, each with its arm from the centre and the share of it that is covered. */
  private covered(): { site: number; dx: number; dy: number; share: number }[] | undefined {
    const { grid, radius, edges } = this;
    const [x, y] = this.state.centre;
    const isClear = (place: number, axis: number): boolean =>
      edges[2 * axis] === "periodic" ||
      (place > radius && place < [grid.nx, grid.ny][axis] - radius);
    if (!this.state.centre.every(isClear)) return undefined;
    const found = [];
    for (let j = Math.floor(y - radius); j < y + radius; j++) {
      for (let i = Math.floor(x - radius); i < x + radius; i++) {
        const [dx, dy] = [i + 0.5 - x, j + 0.5 - y];
        const share = Math.min(1, radius + 0.5 - Math.sqrt(dx * dx + dy * dy));
        if (share <= 0) continue;
        const site = grid.at(wrap(i, grid.nx), wrap(j, grid.ny));
        if (grid.solid[site]) return undefined;
        found.push({ site, dx, dy, share });
      }
    }
    return found;
  }

  advance(step: number): void {
    const { grid, state, extraMass } = this;
    const covered = this.covered();
    if (!covered) {
      throw new SimulationError(
        `At step ${step} the disk has reached a side or an obstacle, at ` +
          `(${state.centre.map((x) => x.toFixed(1)).join(", ")}), and contacts are not modelled. ` +
          "Run for fewer steps, or use a longer box.",
      );
    }
    // The extra mass, and then the fluid, as parts of one body: mass, its moments, and momenta.
    let [mass, mx, my, inertia] = [extraMass, 0, 0, (extraMass * this.radius ** 2) / 2];
    const own = [this.own[0], this.own[1] - this.gravity, this.own[2]];
    let [px, py, angular] = [extraMass * own[0], extraMass * own[1], inertia * own[2]];
    const parcels = covered.map(({ site, dx, dy, share }) => {
      const [m, u, v] = [
        share * grid.density(site),
        grid.velocity(site, 0),
        grid.velocity(site, 1),
      ];
      mass += m;
      mx += m * dx;
      my += m * dy;
      inertia += m * (dx * dx + dy * dy);
      px += m * u;
      py += m * v;
      angular += m * (dx * v - dy * u);
      return { site, dx, dy, m, u, v };
    });
    const spin = (angular - (mx * py - my * px) / mass) / (inertia - (mx * mx + my * my) / mass);
    const [U, V] = [(px + spin * my) / mass, (py - spin * mx) / mass];
    for (const { site, dx, dy, m, u, v } of parcels) {
      grid.addEquilibrium(site, -m, u, v);
      grid.addEquilibrium(site, m, rebound(u, U - spin * dy), rebound(v, V + spin * dx));
    }
    this.own = [U, V, spin].map((common, k) => rebound(own[k], common));
    Object.assign(state, {
      centre: [state.centre[0] + U, state.centre[1] + V],
      velocity: [U, V],
      spin,
    });
  }
}
