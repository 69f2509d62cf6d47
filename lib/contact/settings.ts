import { largestDiameter, refuseOverlaps } from "../core/overlaps.js";
import type { Particles } from "../core/state.js";
import type { Validator } from "../core/validate.js";
import { solverSettings, type SolverOptions } from "./solver.js";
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

export interface Settings extends Required<SolverOptions> {
  dt: number;
  gravity: number[];
  inertia: number;
  pair: Surface;
  wall: Surface;
}

/** A start may come from an earlier run, whose solver has left overlaps of its own. */
const SLACK = 0.01;

export function settingsOf(
  check: Validator,
  options: ContactDynamicsOptions,
  particles: Particles,
): Settings {
  check.options(options, [
    "dt",
    "gravity",
    "friction",
    "wallFriction",
    "restitution",
    "inertia",
    "tolerance",
    "sweeps",
  ]);
  const { box, walls, dimension, radii, count } = particles;
  refuseOverlaps(check, particles, SLACK);
  if (count > 1 && box.some((side, k) => !walls[k] && side <= 2 * largestDiameter(radii))) {
    check.fail(
      "a periodic side must be over two diameters long, or a body could touch another twice.",
    );
  }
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
