import { largestDiameter, refuseOverlaps } from "../core/overlaps.js";
import type { Particles } from "../core/state.js";
import type { Validator } from "../core/validate.js";
import type { Warnings } from "../core/warnings.js";
import {
  SOLVER_OPTIONS,
  solverSettings,
  type SolverOptions,
  type SolverSettings,
} from "./solver.js";
import type { Surface } from "./sphere-contacts.js";

export interface ContactDynamicsOptions extends SolverOptions {
  /** The time step. No particle may move by more than the smallest radius in it. */
  dt: number;
  /** g, which pulls towards 0 on the last axis; or the whole vector, to tilt the box. Default 0. */
  gravity?: number | ArrayLike<number>;
  /** Coulomb's μ, the same for sticking and for sliding. Default 0. */
  friction?: number;
  /** The same against a wall. By default, `friction`. */
  wallFriction?: number;
  /** e, the ratio of the normal speeds after and before an impact, from 0 to 1. Default 0. */
  restitution?: number;
  /** I/mR². By default ½ for a disk and ⅖ for a sphere. With Infinity they slide like blocks. */
  inertia?: number;
}

export interface Settings extends SolverSettings {
  dt: number;
  gravity: number[];
  inertia: number;
  pair: Surface;
  wall: Surface;
}

export const OPTIONS = [
  "dt",
  "gravity",
  "friction",
  "wallFriction",
  "restitution",
  "inertia",
  ...SOLVER_OPTIONS,
] as const;

/** A start may come from an earlier run, whose solver has left overlaps of its own. */
export const SLACK = 0.01;

export function refuseNarrowBox(check: Validator, { box, walls, radii, count }: Particles): void {
  if (count > 1 && box.some((side, k) => !walls[k] && side <= 2 * largestDiameter(radii))) {
    check.fail(
      "a periodic side must be over two diameters long, or a body could touch another twice.",
    );
  }
}

/** Says which options have nothing to act on. */
export function warnOfIdleOptions(
  warnings: Warnings,
  { friction, wallFriction, inertia }: ContactDynamicsOptions,
  { dimension, walls }: Particles,
): void {
  if (dimension === 1 && (friction || wallFriction || inertia !== undefined)) {
    const message = "Rods on a line neither slip nor turn, so friction and inertia have no effect.";
    warnings.give("rods", `${message} Leave them out, or use a box with two or three sides.`);
  } else if (wallFriction && !walls.includes(true)) {
    const message = "wallFriction has no effect, since the box is periodic.";
    warnings.give("walls", `${message} Create the particles with walls.`);
  }
}

export function settingsOf(
  check: Validator,
  options: ContactDynamicsOptions,
  particles: Particles,
): Settings {
  const { box, dimension } = particles;
  refuseOverlaps(check, particles, SLACK);
  refuseNarrowBox(check, particles);
  const { gravity = 0, friction = 0, wallFriction = friction, restitution = 0 } = options;
  const { inertia = dimension === 2 ? 1 / 2 : 2 / 5 } = options;
  if (typeof gravity === "number") check.nonNegative("gravity", gravity);
  else check.exactly("gravity", gravity, dimension, "one for each axis");
  check.expect(
    check.nonNegative("restitution", restitution) <= 1,
    "restitution",
    restitution,
    "at most 1",
  );
  if (inertia !== Infinity) check.positive("inertia", inertia);
  return {
    ...solverSettings(check, options, 0.01),
    dt: check.positive("dt", options.dt),
    gravity: box.map((_, k) =>
      typeof gravity === "number" ? (k === dimension - 1 ? -gravity : 0) : gravity[k],
    ),
    inertia,
    pair: { friction: check.nonNegative("friction", friction), restitution },
    wall: { friction: check.nonNegative("wallFriction", wallFriction), restitution },
  };
}
