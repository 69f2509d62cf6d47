/** Three components. */
export type Vector = readonly number[];

export function cross(a: Vector, b: Vector): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** Vector number i of a flat list. A plane is the space with z = 0. */
export function vectorAt(flat: ArrayLike<number>, dimension: number, i: number): number[] {
  const n = dimension * i;
  return [flat[n], flat[n + 1], dimension === 3 ? flat[n + 2] : 0];
}
