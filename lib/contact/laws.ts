import type { Rows } from "./rows.js";

/**
 * Brings contact c to the laws of Signorini and Coulomb, while all others keep their impulses.
 * `target` is its least normal velocity. The limit of its friction goes the share `haste` of the
 * way to μ times its push. Returns the largest change of its velocity, made or put off.
 */
export function relax(rows: Rows, c: number, target: number, haste = 1): number {
  const { impulses, mobilities, limits } = rows;
  const normal = rows.first[c];
  const end = rows.first[c + 1];
  // Signorini: push just enough, and never pull.
  const push = Math.max(
    0,
    impulses[normal] + (target - rows.velocity(normal)) / mobilities[normal],
  );
  const change = rows.set(normal, push);
  const first = normal + 1;
  const second = normal + 2;
  if (first === end) return change;
  const hasTwo = second < end;
  const coulomb = rows.frictions[c] * push;
  const limit = (limits[c] = haste * coulomb + (1 - haste) * limits[c]);
  if (limit === 0) return Math.max(change, rows.set(first, 0), hasTwo ? rows.set(second, 0) : 0);

  // Coulomb: try to stick, and if that takes more than μ times the push, give just that much.
  const a = impulses[first] - rows.velocity(first) / mobilities[first];
  const b = hasTwo ? impulses[second] - rows.velocity(second) / mobilities[second] : 0;
  const size = hasTwo ? Math.sqrt(a * a + b * b) : Math.abs(a);
  const share = size > limit ? limit / size : 1;
  const putOff = Math.abs(Math.min(size, coulomb) - Math.min(size, limit)) * mobilities[first];
  return Math.max(
    change,
    putOff,
    rows.set(first, share * a),
    hasTwo ? rows.set(second, share * b) : 0,
  );
}

/**
 * A speed that the other forces could give a contact within so many steps is no impact. This is
 * what lets a bouncing ball come to rest.
 */
export const STEPS_TO_REST = 2;
