import { Validator } from "../../core/validate.js";

/**
 * The first root of |r + vt| = σ, from b = r·v, c = r² − σ² and the discriminant D; Infinity if
 * there is none. The form c/(−b + √D) has no cancellation. A pair that rounding has left overlapped
 * collides at once if it is still closing in, and never if it is parting.
 *
 * Give D as v²σ² − |r × v|². That equals b² − v²c, which loses σ altogether once r > 10⁸σ.
 */
export function timeToContact(b: number, c: number, discriminant: number): number {
  if (b >= 0) return Infinity;
  if (c <= 0) return 0;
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
  const [r, v] = [Array.from(separation), Array.from(velocity)];
  const sum = (term: (k: number) => number): number =>
    r.reduce((total, _, k) => total + term(k), 0);
  const crossSquared = sum((k) => sum((l) => (r[k] * v[l] - r[l] * v[k]) ** 2)) / 2;
  const discriminant = sum((k) => (v[k] * contact) ** 2) - crossSquared;
  return timeToContact(
    sum((k) => r[k] * v[k]),
    sum((k) => r[k] ** 2) - contact ** 2,
    discriminant,
  );
}
