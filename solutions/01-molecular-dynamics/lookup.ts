type Energy = (r2: number) => number;

export function makeTable(u: Energy, from: number, to: number, size: number): number[] {
  return Array.from({ length: size + 1 }, (_, n) =>
    u(from ** 2 + (n / size) * (to ** 2 - from ** 2)),
  );
}

export function lookUp(table: number[], from: number, to: number, r2: number): number {
  const size = table.length - 1;
  const place = (size * (r2 - from ** 2)) / (to ** 2 - from ** 2);
  const n = Math.min(Math.floor(place), size - 1);
  return table[n] + (place - n) * (table[n + 1] - table[n]);
}

export function sizeFor(u: Energy, from: number, to: number, tolerance: number): number {
  // The error is largest near the middle of an interval, and goes as 1/size².
  const trial = 1000;
  const fine = makeTable(u, from, to, 2 * trial);
  let worst = 0;
  for (let n = 1; n < 2 * trial; n += 2) {
    worst = Math.max(worst, Math.abs((fine[n - 1] + fine[n + 1]) / 2 - fine[n]));
  }
  return 1 + Math.floor(1.2 * trial * Math.sqrt(worst / tolerance));
}
