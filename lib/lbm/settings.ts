import type { VelocityField } from "../core/field.js";
import type { Validator } from "../core/validate.js";
import type { Backend } from "../core/webassembly.js";
import type { WarningListener } from "../core/warnings.js";
import type { DiskOptions } from "./free-disk.js";
import type { Obstacle } from "./obstacle.js";
import type { Sides } from "./sides.js";
import type { Rates } from "./collide.js";

/** In lattice units: the spacing, the step and the usual density are 1. */
export interface LatticeState {
  /** The number of sites along x and y. The box reaches from 0 to these, and site (0, 0) is at (½, ½). */
  size: readonly number[];
  /** At the start. By default the fluid is at rest. */
  velocity?: VelocityField;
  /** At the start. Default 1. */
  density?: (x: number, y: number) => number;
}

export interface LatticeBoltzmannOptions {
  /** The relaxation time, above ½. The kinematic viscosity is (τ − ½)/3. */
  tau: number;
  /**
   * `"bgk"`, the default, relaxes everything in the time τ. `"trt"` gives the odd moments a time of
   * their own, with (τ − ½)(τ′ − ½) = 3/16. That puts a wall in the same place at every viscosity, and
   * is often more stable; but near τ = ½ it is less accurate, and an inlet may ring.
   */
  collision?: "bgk" | "trt";
  /** A body force [gx, gy] on each unit of the fluid's mass. */
  acceleration?: ArrayLike<number>;
  /** By default the box is periodic. */
  sides?: Sides;
  obstacles?: readonly Obstacle[];
  /** A disk that moves freely. */
  disk?: DiskOptions;
  /** Default `"webassembly"`. */
  backend?: Backend;
  /** Replaces the console as the place for warnings. */
  onWarning?: WarningListener;
}

const SITES = { most: 2 ** 25, bytesEach: 78 };

/** Each site along a side has spare rows behind it, and links to the side. */
const SIDE = { most: 2 ** 20, bytesEach: 2500 };

/** Every obstacle is asked about every site. */
const MOST_QUESTIONS = 2 ** 31;

export const OPTIONS = [
  "tau",
  "collision",
  "acceleration",
  "sides",
  "obstacles",
  "disk",
  "backend",
  "onWarning",
] as const;

export function checkSize(
  check: Validator,
  size: readonly number[],
  obstacles: readonly Obstacle[],
): void {
  check.exactly("size", size, 2, "the sites along x and y");
  size.forEach((sites, k) => check.integer(`size[${k}]`, sites, 1));
  check.size(size[0] * size[1], "sites", SITES);
  check.size(Math.max(size[0], size[1]), "sites along one side", SIDE);
  const areObstacles = Array.isArray(obstacles) && obstacles.length < 2 ** 16;
  check.expect(areObstacles, "obstacles", obstacles, "a list such as [{ shape }]");
  if (obstacles.length * size[0] * size[1] > MOST_QUESTIONS) {
    check.fail(
      `${obstacles.length} obstacles are too many for so many sites. Join them in one mask.`,
    );
  }
}

export function ratesOf(
  check: Validator,
  { tau, collision = "bgk" }: LatticeBoltzmannOptions,
): Rates {
  if (check.finite("tau", tau) <= 0.5) {
    check.fail(
      `tau = ${tau} means the viscosity (τ − ½)/3 = ${((tau - 0.5) / 3).toPrecision(3)}, but a fluid ` +
        "needs a positive one. Keep τ above ½; for a higher Reynolds number, use more sites.",
    );
  }
  const isBgk = check.oneOf("collision", collision, ["bgk", "trt"]) === "bgk";
  return { even: 1 / tau, odd: 1 / (isBgk ? tau : 0.5 + 3 / 16 / (tau - 0.5)) };
}
