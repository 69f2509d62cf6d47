import type { Validator } from "../core/validate.js";

/** A checked copy. */
export function vector(check: Validator, name: string, given: ArrayLike<number>): number[] {
  check.exactly(name, given, 3, "x, y and z");
  return Array.from(given);
}

/** a + factor × b. */
export const combine = (a: number[], factor: number, b: number[]): number[] =>
  a.map((x, k) => x + factor * b[k]);

export function cross(a: readonly number[], b: readonly number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
