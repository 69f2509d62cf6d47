import { SimulationError } from "../../core/errors.js";
import { Validator } from "../../core/validate.js";
import { mismatch, worstPiece } from "./flaws.js";
import { cubicAt, hermite, slopeAt } from "./hermite.js";
import { guarded, truncated, type PairPotential } from "./potential.js";
import { TRUNCATIONS, type Truncation } from "./truncation.js";

export interface TablePotentialOptions {
  /** At least three, rising, at any spacing. The last is the cutoff. */
  distances: ArrayLike<number>;
  /** u(r) at each distance. */
  energies: ArrayLike<number>;
  /** −u′(r) at each distance. By default, from the parabola through three neighbouring energies. */
  forces?: ArrayLike<number>;
  /** Default `"shift"`. */
  truncation?: Truncation;
}

/**
 * A potential that is known only as numbers, as from a quantum calculation. Cubics join the points,
 * so the force is continuous and exactly the slope of the energy.
 */
export function tablePotential(options: TablePotentialOptions): PairPotential {
  const check = new Validator("tablePotential");
  check.options(options, ["distances", "energies", "forces", "truncation"]);
  const { distances, energies: u, forces, truncation = "shift" } = options;
  check.numbers("distances", distances, 3);
  check.exactly("energies", u, distances.length, "one for each distance");
  if (forces !== undefined) check.exactly("forces", forces, u.length, "one for each distance");
  check.oneOf("truncation", truncation, TRUNCATIONS);
  const grid = Float64Array.from(distances);
  check.nonNegative("distances[0]", grid[0]);
  const widths = grid.subarray(1).map((r, n) => r - grid[n]);
  widths.forEach((width, n) =>
    check.expect(width > 0, `distances[${n + 1}]`, grid[n + 1], `above ${grid[n]}, the one before`),
  );

  const slopes = grid.map((_, n) => (forces ? -forces[n] : parabolicSlope(grid, u, n)));
  const cubics = new Float64Array(4 * widths.length);
  widths.forEach((h, n) => {
    cubics.set(hermite(u[n], u[n + 1], h * slopes[n], h * slopes[n + 1]), 4 * n);
  });
  const energy = (r: number): number => {
    const n = intervalOf(grid, r);
    return cubicAt(cubics, n, (r - grid[n]) / widths[n]);
  };
  const force = (r: number): number => {
    const n = intervalOf(grid, r);
    return -slopeAt(cubics, n, (r - grid[n]) / widths[n]) / widths[n];
  };
  const cutoff = grid[grid.length - 1];
  return guarded("tablePotential", {
    bare: truncated(energy, force, cutoff, truncation),
    uncutForce: (r) => (r > cutoff ? NaN : force(r)),
    flaw: forces && wrongForces(grid, u, forces),
  });
}

/**
 * Between two points the mean of −u′ lies between their forces, unless the force turns there.
 * The weights keep the steep core from hiding the rest, and the rounded tail from counting much.
 */
function wrongForces(
  grid: Float64Array,
  u: ArrayLike<number>,
  forces: ArrayLike<number>,
): string | undefined {
  const pieces = Array.from(grid.subarray(1), (r, n) => {
    const slope = (u[n + 1] - u[n]) / (r - grid[n]);
    const [least, most] = [Math.min(forces[n], forces[n + 1]), Math.max(forces[n], forces[n + 1])];
    const force = Math.min(most, Math.max(least, -slope));
    const width = 1 / Math.sqrt(Math.max(Math.abs(force), Math.abs(slope)) || 1);
    return { r: (r + grid[n]) / 2, width, force, slope };
  });
  const worst = worstPiece(pieces, 0.05);
  return (
    worst && `${mismatch(worst)} In a table, forces must be −u′(r). Mend them, or leave them out.`
  );
}

/** The slope at point n of the parabola through it and its two nearest neighbours. */
function parabolicSlope(x: Float64Array, y: ArrayLike<number>, n: number): number {
  const m = Math.min(Math.max(n, 1), x.length - 2);
  const left = (y[m] - y[m - 1]) / (x[m] - x[m - 1]);
  const right = (y[m + 1] - y[m]) / (x[m + 1] - x[m]);
  return left + ((right - left) * (2 * x[n] - x[m] - x[m - 1])) / (x[m + 1] - x[m - 1]);
}

/** By bisection. */
function intervalOf(grid: Float64Array, r: number): number {
  if (r < grid[0]) {
    throw new SimulationError(
      `tablePotential: it is needed at r = ${r.toPrecision(4)}, but its distances start at ` +
        `${grid[0]}. Extend the table inwards; if a run has blown up, use a smaller dt.`,
    );
  }
  let low = 0;
  for (let high = grid.length - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (grid[middle] <= r) low = middle;
    else high = middle;
  }
  return low;
}
