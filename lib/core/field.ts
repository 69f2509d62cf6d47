import type { Validator } from "./validate.js";

/** One number for each cell of a grid in a plane. */
export interface Field {
  /** The number of cells along x and along y. */
  readonly size: readonly number[];
  /** The lengths that they cover, from the origin. */
  readonly box: readonly number[];
  /** Row by row from the bottom: cell (i, j) is number i + size[0] × j. NaN inside an obstacle. */
  readonly values: Float64Array;
}

/** Whether a point of the plane belongs to it. */
export type Region = (x: number, y: number) => boolean;

/** The velocity [u, v] at each point of the plane. */
export type VelocityField = (x: number, y: number) => ArrayLike<number>;

export function checkField(check: Validator, name: string, field: Field): void {
  const isField = field?.values?.length === field?.size?.[0] * field?.size?.[1];
  check.expect(isField, name, field, 'a field, such as flow.field("vorticity") gives');
  check.exactly(`the box of ${name}`, field.box, 2, "its width and height");
}

/** The same region, but it refuses an answer that is not true or false, such as a distance. */
export function checkedRegion(check: Validator, name: string, region: Region): Region {
  check.expect(typeof region === "function", name, region, "a function (x, y) => true or false");
  return (x, y) => {
    const isInside = region(x, y);
    if (typeof isInside === "boolean") return isInside;
    return check.boolean(`${name} at (${x}, ${y})`, isInside);
  };
}

/** The same field, but it refuses an answer that is not two finite numbers. */
export function checkedVelocity(
  check: Validator,
  name: string,
  field: VelocityField,
): VelocityField {
  check.expect(typeof field === "function", name, field, "a function (x, y) => [u, v]");
  return (x, y) => {
    const velocity = field(x, y);
    if (velocity?.length !== 2 || !Number.isFinite(velocity[0]) || !Number.isFinite(velocity[1])) {
      check.exactly(`${name} at (${x}, ${y})`, velocity, 2, "u and v");
    }
    return velocity;
  };
}

/** The share of the way from (x, y) to (x + dx, y + dy) at which a region begins, by bisection. */
export function entryInto(region: Region, x: number, y: number, dx: number, dy: number): number {
  let [outside, inside] = [0, 1];
  for (let n = 0; n < 40; n++) {
    const middle = (outside + inside) / 2;
    if (region(x + middle * dx, y + middle * dy)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The value at (x, y) between those that `at` gives for whole numbers. */
export function bilinear(at: (i: number, j: number) => number, x: number, y: number): number {
  const [i, j] = [Math.floor(x), Math.floor(y)];
  const [s, t] = [x - i, y - j];
  const row = (n: number): number => (1 - s) * at(i, n) + s * at(i + 1, n);
  return (1 - t) * row(j) + t * row(j + 1);
}

/** Remembers what a function gives at some places, and returns a test of whether it still does. */
export function remembered(
  at: (x: number, y: number) => unknown,
  places: readonly number[][],
): () => boolean {
  const ask = (): string => places.map(([x, y]) => String(at(x, y))).join(" ");
  const answers = ask();
  return () => ask() === answers;
}
