// When the lattice runs on, but is no longer the fluid that it stands for.
import { wrap } from "../core/box.js";
import { bodiesIn, leakIn, roughnessOf, warnOfLayer, warnOfShapes } from "../core/resolution.js";
import type { Warnings } from "../core/warnings.js";
import { SOUND_SPEED } from "./d2q9.js";
import type { Grid } from "./grid.js";
import type { ObstacleWall } from "./obstacle.js";
import type { LatticeBoltzmannOptions } from "./settings.js";
import type { Edge } from "./sides.js";

/** Beyond this the density varies by over 4 %, and the fluid is no longer nearly incompressible. */
const HIGHEST_MACH = 0.3;

/** The steps between two looks at anything but the Mach number. */
const INTERVAL = 64;

export class Doubts {
  /** The length of the largest body, and of a closed box: each has a boundary layer. */
  private readonly body: number;
  private readonly cavity: number;
  private lastEven = 0;

  /** Warns of what can be told at the start. `walls` are those of the obstacles. */
  constructor(
    private readonly warnings: Warnings,
    private readonly grid: Grid,
    edges: readonly Edge[],
    walls: readonly ObstacleWall[],
    private readonly options: LatticeBoltzmannOptions,
  ) {
    const size = [grid.nx, grid.ny];
    const solidAt = (i: number, j: number): number => grid.solid[grid.at(i, j)];
    const isPeriodic = [0, 1].map((k) => edges[2 * k] === "periodic");
    const bodies = walls.length > 0 ? bodiesIn(size, isPeriodic, (i, j) => solidAt(i, j) > 0) : [];
    // A mask is what it is, however fine. A function stands for a shape that the sites may miss.
    const shapes = walls.filter((wall) => !wall.isMask);
    const isInShape = (x: number, y: number): boolean => shapes.some((wall) => wall.region(x, y));
    warnOfShapes(
      warnings,
      bodies.filter(({ site: [i, j] }) => !walls[solidAt(i, j) - 1].isMask),
      shapes.length > 0 ? leakIn(size, isInShape, Math.ceil(256 / shapes.length)) : undefined,
    );
    walls.forEach((wall, n) => {
      if (wall.isTurningInPlace) return;
      warnings.give(
        "spin",
        `obstacles[${n}] has a spin, but is not a circle about its centre. Its shape does not turn, so ` +
          'fluid is pumped through its wall. Give it the right "centre", or no spin.',
      );
    });

    const disk = 2 * (options.disk?.radius ?? 0);
    const isClosed = [0, 1].map((k) => [0, 1].every((n) => edges[2 * k + n] instanceof Function));
    this.body = bodies.reduce((most, { length }) => Math.max(most, length), disk);
    this.cavity = isClosed.every(Boolean) ? Math.min(...size) : 0;
    const gap = Math.min(
      ...size.filter((_, k) => isClosed[k]),
      walls.length ? gapIn(grid) : Infinity,
    );
    // With TRT a wall stays in its place at any τ.
    const solid = Math.min(gap, bodies.length > 0 ? this.body : Infinity);
    const leeway = options.collision === "trt" ? 5 : 1;
    const wave = walls.length === 0 && isPeriodic.every(Boolean) ? this.waveLength() : Infinity;
    this.aboutFreePath(Math.min(leeway * solid, disk || Infinity, wave));
    if (options.collision !== "trt") this.aboutSlip(gap);
  }

  private waveLength(): number {
    const { grid } = this;
    const roughness = roughnessOf([grid.nx, grid.ny], (i, j, k) => grid.velocity(grid.at(i, j), k));
    if (roughness > 1) {
      this.warnings.give(
        "rough",
        "the lattice does not resolve the velocity at the start, which varies from site to site. Use " +
          "more sites, and a start that joins up smoothly across the periodic sides.",
      );
    }
    return (2 * Math.PI) / Math.sqrt(roughness);
  }

  /** τ − ½ is a free path. At 0.08 of a length, drags and rates of decay are off by 4 to 10 %. */
  private aboutFreePath(length: number): void {
    const { tau } = this.options;
    if (tau <= 1 || tau - 0.5 <= 0.08 * length) return;
    this.warnings.give(
      "tau",
      `τ = ${Number(tau.toPrecision(3))} is too large for this flow: τ − ½ is a mean free path in ` +
        "sites, so the Knudsen number is not small, and the fluid slips like a thin gas. Keep τ near 1 " +
        "or below; for the same Reynolds number, lower the speeds with τ − ½.",
    );
  }

  /** BGK's slip adds the share (16(τ − ½)² − 3)/2H² to the flow through a gap H. */
  private aboutSlip(gap: number): void {
    const { tau } = this.options;
    const error = Math.abs(16 * (tau - 0.5) ** 2 - 3) / (2 * gap ** 2);
    if (tau > 1 || error < 0.05) return;
    this.warnings.give(
      "slip",
      `the gaps between the walls are only about ${gap.toPrecision(2)} sites wide, too few to resolve: ` +
        `the flow through them is off by some ${Math.round(100 * error)} %. Use more sites, or collision: "trt".`,
    );
  }

  /** At the start and after each step, with the highest speed of the fluid or of any wall. */
  aboutFlow(step: number, speed: number): void {
    const mach = speed / SOUND_SPEED;
    if (mach > HIGHEST_MACH) {
      this.warnings.give(
        "mach",
        `at step ${step} the Mach number is ${mach.toFixed(2)}, and errors grow as its square. Keep it ` +
          `below ${HIGHEST_MACH}: lower the speeds, and with them τ − ½ or the spacing, to keep Re.`,
      );
    }
    if (step % INTERVAL !== 0) return;
    // At these thicknesses the cavity's velocities are off by 0.04 or more, and a cylinder's lift by a third.
    const speedOverViscosity = (3 * speed) / (this.options.tau - 0.5);
    warnOfLayer(this.warnings, this.cavity, speedOverViscosity, 1.55);
    warnOfLayer(this.warnings, this.body, speedOverViscosity, 0.8);
    this.aboutDensity(step);
  }

  /** A slow flow can compress the fluid too. Sound from the start passes, and is no cause to warn. */
  private aboutDensity(step: number): void {
    const { grid } = this;
    const spread = densitySpread(grid);
    if (spread < 0.1) this.lastEven = step;
    if (step - this.lastEven < 4 * Math.max(grid.nx, grid.ny)) return;
    this.warnings.give(
      "density",
      `the density varies by ${Math.round(100 * spread)} %, since it carries the pressure ρ/3, so the ` +
        "fluid is far from incompressible. Lower the speeds or the acceleration, and τ − ½ with them.",
    );
  }
}

/** The width of a channel with as much wall for its fluid as the obstacles have. */
function gapIn(grid: Grid): number {
  let [fluid, faces] = [0, 0];
  const isSolid = (i: number, j: number): number =>
    Math.sign(grid.solid[grid.at(wrap(i, grid.nx), wrap(j, grid.ny))]);
  grid.forEachFluid((_, i, j) => {
    fluid++;
    faces += isSolid(i + 1, j) + isSolid(i - 1, j) + isSolid(i, j + 1) + isSolid(i, j - 1);
  });
  return (2 * fluid) / faces;
}

/** Of up to 12 × 12 sites, without the most extreme: the corner of a lid has a pressure of its own. */
function densitySpread(grid: Grid): number {
  const densities: number[] = [];
  const [di, dj] = [grid.nx, grid.ny].map((sites) => Math.ceil(sites / 12));
  for (let j = dj >> 1; j < grid.ny; j += dj) {
    for (let i = di >> 1; i < grid.nx; i += di) {
      if (!grid.solid[grid.at(i, j)]) densities.push(grid.density(grid.at(i, j)));
    }
  }
  const sorted = Float64Array.from(densities).sort();
  const spare = Math.floor(sorted.length / 20);
  return sorted[sorted.length - 1 - spare] - sorted[spare] || 0;
}
