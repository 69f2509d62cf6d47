import { normalised, product, toBody, toLab, turn, type Quaternion } from "./quaternion.js";
import type { Vector } from "./vectors.js";

/** ω = R I⁻¹ Rᵀ L, in the lab. Nothing turns about an axis without inertia. */
export function angularVelocity(q: Quaternion, momentum: Vector, moments: Vector): number[] {
  const inBody = toBody(q, momentum);
  for (let k = 0; k < 3; k++) inBody[k] = moments[k] > 0 ? inBody[k] / moments[k] : 0;
  return toLab(q, inBody);
}

/**
 * The orientation after a time dt without torque, at the angular momentum L in the lab. With I_b the
 * middle one of the moments, the energy is
 *
 *   H = L²/2I_b + ½L_a²(1/I_a − 1/I_b) + ½L_c²(1/I_c − 1/I_b),
 *
 * and each term alone is a steady rotation: about L, or about a body axis. Taking them in turn is
 * symplectic, reversible and of second order, and keeps L exactly. A symmetric or linear body has at
 * most the first and one other, which commute: for it the step is exact.
 * Dullweber, Leimkuhler and McLachlan, J. Chem. Phys. 107, 5840 (1997).
 */
export function rotateFreely(
  q: Quaternion,
  momentum: Vector,
  moments: Vector,
  dt: number,
): number[] {
  const b = middleAxis(moments);
  if (moments[b] === 0) return [...q];
  const aboutAxis = (from: Quaternion, k: number, time: number): Quaternion => {
    if (moments[k] === 0) return from;
    const axis = [0, 0, 0];
    axis[k] = toBody(from, momentum)[k];
    return product(from, turn(axis, time * (1 / moments[k] - 1 / moments[b])));
  };
  const [a, c] = [(b + 1) % 3, (b + 2) % 3];
  const turned = aboutAxis(aboutAxis(aboutAxis(q, a, dt / 2), c, dt), a, dt / 2);
  return normalised(product(turn(momentum, dt / moments[b]), turned));
}

function middleAxis(moments: Vector): number {
  if ((moments[0] - moments[1]) * (moments[0] - moments[2]) <= 0) return 0;
  return (moments[1] - moments[0]) * (moments[1] - moments[2]) <= 0 ? 1 : 2;
}

/** In radians. A step that turns a body further does not resolve the torques on it. */
export const LARGEST_TURN = 1;
