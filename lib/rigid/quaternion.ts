import type { Vector } from "./vectors.js";

/**
 * A rotation by the angle α about the unit vector n, as (w, x, y, z) = (cos ½α, n sin ½α). The
 * squares add up to 1, and q and −q are the same rotation. An orientation turns body into lab axes.
 */
export type Quaternion = readonly number[];

/** Hamilton's product ab: the rotation b, and then a. */
export function product(a: Quaternion, b: Quaternion): number[] {
  return [
    a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1],
    a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0],
  ];
}

/** The rotation about `vector`, by an angle of `factor` times its length. */
export function turn(vector: Vector, factor: number): number[] {
  const length = Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2);
  if (length === 0) return [1, 0, 0, 0];
  const half = (factor * length) / 2;
  const scale = Math.sin(half) / length;
  return [Math.cos(half), scale * vector[0], scale * vector[1], scale * vector[2]];
}

export function normalised(q: Quaternion): number[] {
  const length = Math.sqrt(q[0] ** 2 + q[1] ** 2 + q[2] ** 2 + q[3] ** 2);
  return [q[0] / length, q[1] / length, q[2] / length, q[3] / length];
}

/** The lab components of a vector with the given body components. */
export function toLab(q: Quaternion, body: Vector): number[] {
  return rotated(q[0], q, body);
}

/** The body components of a vector with the given lab components. */
export function toBody(q: Quaternion, lab: Vector): number[] {
  return rotated(-q[0], q, lab);
}

/** v + wt + u × t with t = 2u × v, where u is the vector part of q. */
function rotated(w: number, q: Quaternion, v: Vector): number[] {
  const tx = 2 * (q[2] * v[2] - q[3] * v[1]);
  const ty = 2 * (q[3] * v[0] - q[1] * v[2]);
  const tz = 2 * (q[1] * v[1] - q[2] * v[0]);
  return [
    v[0] + w * tx + q[2] * tz - q[3] * ty,
    v[1] + w * ty + q[3] * tx - q[1] * tz,
    v[2] + w * tz + q[1] * ty - q[2] * tx,
  ];
}
