export function threshold(middleMass: number): number {
  // A collision changes the middle rod's velocity by (1 + e)w/(1 + m), so the speeds of approach
  // obey λ² − (1 + e)λ/(1 + m) + e = 0. Its roots are real if (1 + e)/2√e ≥ 1 + m.
  const c = 1 + middleMass;
  const root = c - Math.sqrt(c * c - 1);
  return root ** 2;
}
