export function frictionStep(p: number, force: number, xi: number, dt: number): number {
  if (xi === 0) return p + force * dt;
  const loss = -Math.expm1(-xi * dt);
  return p - loss * p + (loss / xi) * force;
}

export function berendsenFriction(temperature: number, target: number, tau: number): number {
  return (1 - target / temperature) / (2 * tau);
}
