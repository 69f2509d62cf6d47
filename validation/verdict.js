// A case is { lecture, title, source, run(seed) }. Its run returns { skipped: reason }, or rows:
//
//   quantity       what is compared
//   ours           a number, or { mean, error }
//   reference      the same
//   systematic     a known bias, allowed on top of four standard errors
//   within         instead of those: the largest difference, noise included
//   largestError   our error must be below this, or the comparison would show nothing
//   differs        true for a method that is known to be wrong, and has to show it

export const asEstimate = (value) =>
  typeof value === "object" ? value : { mean: value, error: 0 };

/** The largest difference that counts as agreement. */
export function allowance({ ours, reference, systematic = 0, within }) {
  return within ?? 4 * Math.hypot(asEstimate(ours).error, asEstimate(reference).error) + systematic;
}

/** Why a row misses, or undefined if it holds. */
export function missOf(row) {
  const [ours, reference] = [row.ours, row.reference].map(asEstimate);
  const gap = Math.abs(ours.mean - reference.mean);
  if (!Number.isFinite(gap + allowance(row))) return "not a number";
  if (ours.error > (row.largestError ?? Infinity)) return "too imprecise to tell";
  if (row.differs) return gap > allowance(row) ? undefined : "agrees, but should not";
  return gap <= allowance(row) ? undefined : `off by ${gap.toPrecision(2)}`;
}
