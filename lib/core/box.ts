/** The side lengths of a box with one corner at the origin. One length per dimension. */
export type Box = readonly number[];

/** The volume of a box; in two dimensions its area, in one its length. */
export function volume(box: Box): number {
  return box.reduce((product, side) => product * side, 1);
}

/** The shortest of the separations dx + nL between a particle and the images of another. */
export function minimumImage(dx: number, side: number): number {
  return dx - side * Math.floor(dx / side + 0.5);
}

/** The image of a coordinate that lies in [0, L). */
export function wrap(x: number, side: number): number {
  const inside = x - side * Math.floor(x / side);
  return inside >= 0 && inside < side ? inside : 0; // rounding can land on either face
}

/** The squared minimum-image distance between particles i and j. */
export function squaredDistance(positions: Float64Array, box: Box, i: number, j: number): number {
  const d = box.length;
  let sum = 0;
  for (let k = 0; k < d; k++) {
    const dx = minimumImage(positions[d * i + k] - positions[d * j + k], box[k]);
    sum += dx * dx;
  }
  return sum;
}

/** Whether the nearest image is another than the one given, and so far off that either may be meant. */
export function isDoubtful(dx: number, side: number): boolean {
  return 2 * Math.abs(dx) > side && 4 * Math.abs(minimumImage(dx, side)) > side;
}

export function doubtImage(i: number, j: number): string {
  return (
    `Atoms ${i} and ${j} are given over half the box apart, so their bond takes the shorter way, ` +
    "through the side of the box. If you mean the longer one, use a larger box."
  );
}
