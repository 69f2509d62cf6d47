export const REPEATS = 5;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median, and in brackets the lowest and the highest. */
export function withSpread(values: number[]): string {
  const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => +value.toPrecision(3),
  );
  return `${middle} (${low}–${high})`;
}
