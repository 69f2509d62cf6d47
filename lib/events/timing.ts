import { Validator } from "../core/validate.js";

/**
 * The first root of |r + vt| = σ, from b = r·v, v² and c = r² − σ²; Infinity if there is none.
 * The form c/(−b + √D) has no cancellation. A pair that rounding has left overlapped collides at
 * once if it is still closing in, and never if it is parting.
 */
export function timeToContact(b: number, v2: number, c: number): number {
  if (b >= 0) return Infinity;
  if (c <= 0) return 0;
  const discriminant = b * b - v2 * c;
  return discriminant > 0 ? c / (Math.sqrt(discriminant) - b) : Infinity;
}

/** When something that moves towards a plane at `speed`, with `acceleration`, has closed `gap`. */
export function timeToPlane(gap: number, speed: number, acceleration: number): number {
  gap = Math.max(gap, 0);
  if (acceleration === 0) return speed > 0 ? gap / speed : Infinity;
  const discriminant = speed * speed + 2 * acceleration * gap;
  if (discriminant < 0) return Infinity;
  if (speed > 0) return (2 * gap) / (speed + Math.sqrt(discriminant));
  return acceleration > 0 ? (Math.sqrt(discriminant) - speed) / acceleration : Infinity;
}

/**
 * The time until two spheres touch, or Infinity if they never do. `separation` is rᵢ − rⱼ,
 * `velocity` is vᵢ − vⱼ, and `contact` is the sum of the radii.
 */
export function collisionTime(
  separation: ArrayLike<number>,
  velocity: ArrayLike<number>,
  contact: number,
): number {
  const check = new Validator("collisionTime");
  check.numbers("separation", separation);
  check.exactly("velocity", velocity, separation.length, "as many as separation");
  check.positive("contact", contact);
  const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
    Array.from(a).reduce((sum, x, k) => sum + x * b[k], 0);
  return timeToContact(
    dot(separation, velocity),
    dot(velocity, velocity),
    dot(separation, separation) - contact ** 2,
  );
}
