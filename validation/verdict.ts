import type { Estimate } from "statphys/stats";
import type { Row } from "./case.js";

export const asEstimate = (value: number | Estimate): Estimate =>
  typeof value === "object" ? value : { mean: value, error: 0 };

/** The largest difference that counts as agreement. */
export function allowance({ ours, reference, systematic = 0, within }: Row): number {
  return within ?? 4 * Math.hypot(asEstimate(ours).error, asEstimate(reference).error) + systematic;
}

/** Why a row misses, or undefined if it holds. */
export function missOf(row: Row): string | undefined {
  const [ours, reference] = [row.ours, row.reference].map(asEstimate);
  const gap = Math.abs(ours.mean - reference.mean);
  if (!Number.isFinite(gap + allowance(row))) return "not a number";
  if (ours.error > (row.largestError ?? Infinity)) return "too imprecise to tell";
  if (row.differs) return gap > allowance(row) ? undefined : "agrees, but should not";
  return gap <= allowance(row) ? undefined : `off by ${gap.toPrecision(2)}`;
}
