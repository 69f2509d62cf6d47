/** ln Γ(x) for x > 0: Γ(x) = Γ(x + 1)/x up to x ≥ 20, then Stirling's series. */
export function logGamma(x: number): number {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/**
 * The regularised incomplete gamma function, P(a, x) = e⁻ˣ Σₙ xᵃ⁺ⁿ/Γ(a + n + 1).
 * All terms are positive. Its error is absolute, so 1 − P does not resolve a far tail.
 */
export function incompleteGamma(a: number, x: number): number {
  if (x <= 0) return 0;
  if (x > a + 10 * Math.sqrt(a) + 40) return 1;
  let term = Math.exp(a * Math.log(x) - x - logGamma(a + 1));
  let sum = term;
  for (let n = 1; term > sum * Number.EPSILON; n++) {
    term *= x / (a + n);
    sum += term;
  }
  return Math.min(1, sum);
}
