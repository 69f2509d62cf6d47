import { Validator } from "../../core/validate.js";
import { cubicAt, hermite, slopeAt } from "./hermite.js";
import { checkPotential, guarded, type PairPotential } from "./potential.js";

export interface LookupTableOptions {
  /** The number of intervals. Default 2,000. */
  size?: number;
  /** The distance at which the table starts. Closer pairs get the exact potential. Default r_c/4. */
  from?: number;
  /**
   * - `"linear"`: straight lines through the energies, and through the forces. Both errors go as
   *   size⁻², and the force is not quite the slope of the energy.
   * - `"cubic"`, the default: cubics that match the energy and its slope. The errors go as size⁻⁴ and
   *   size⁻³, and the force is exactly the slope, so the table conserves its own energy.
   */
  interpolation?: "linear" | "cubic";
}

const MOST_INTERVALS = 1e7;

/** Any potential at a fixed, low price: it is computed once, on an even grid in r², and looked up. */
export function lookupTable(exact: PairPotential, options: LookupTableOptions = {}): PairPotential {
  const check = new Validator("lookupTable");
  checkPotential(check, "the first argument", exact);
  check.options(options, ["size", "from", "interpolation"]);
  const { cutoff, diameter } = exact;
  if (cutoff === 0) check.fail("this potential has no range, so there is nothing to tabulate.");
  const { size = 2000, from = cutoff / 4, interpolation = "cubic" } = options;
  check.expect(check.integer("size", size, 1) <= MOST_INTERVALS, "size", size, "at most 10⁷");
  check.expect(
    check.nonNegative("from", from) < cutoff,
    "from",
    from,
    `below ${cutoff}, the cutoff`,
  );
  const isLinear = check.oneOf("interpolation", interpolation, ["linear", "cubic"]) === "linear";

  const start = from * from;
  const spacing = (cutoff * cutoff - start) / size;
  const grid = new Float64Array(size + 1).map((_, n) => start + n * spacing);
  const u = grid.map((r2) => exact.energy(r2));
  const f = grid.map((r2) => exact.forceOverDistance(r2));
  const bad = grid.find((_, n) => !Number.isFinite(u[n] + f[n]));
  if (bad !== undefined) {
    check.fail(
      `the potential is not finite at r = ${Math.sqrt(bad)}. Start further out, with "from".`,
    );
  }

  // With s = r², du/ds = −f/2, where f is the force over the distance.
  const cubics = new Float64Array(isLinear ? 0 : 4 * size);
  for (let n = 0; 4 * n < cubics.length; n++) {
    cubics.set(hermite(u[n], u[n + 1], (-f[n] * spacing) / 2, (-f[n + 1] * spacing) / 2), 4 * n);
  }
  const perSpacing = 1 / spacing;
  const bare: PairPotential = {
    cutoff,
    diameter,
    tail: exact.tail?.bind(exact),
    energy(r2: number): number {
      if (r2 < start) return exact.energy(r2);
      const place = (r2 - start) * perSpacing;
      const n = Math.min(place | 0, size - 1);
      return isLinear ? u[n] + (place - n) * (u[n + 1] - u[n]) : cubicAt(cubics, n, place - n);
    },
    forceOverDistance(r2: number): number {
      if (r2 < start) return exact.forceOverDistance(r2);
      const place = (r2 - start) * perSpacing;
      const n = Math.min(place | 0, size - 1);
      if (isLinear) return f[n] + (place - n) * (f[n + 1] - f[n]);
      return -2 * perSpacing * slopeAt(cubics, n, place - n);
    },
  };
  return guarded("lookupTable", { bare, source: exact });
}
