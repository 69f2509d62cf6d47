export function floorForce(free: number[], mass: number, mu: number, dt: number): number[] {
  const normal = Math.max(0, (-mass * free[2]) / dt);
  const tangentialMass = (2 / 7) * mass;
  const sticking = [free[0], free[1]].map((v) => (-tangentialMass * v) / dt);
  const limit = mu * normal;
  const size = Math.hypot(...sticking);
  const friction = size <= limit ? sticking : sticking.map((R) => (R * limit) / size);
  return [...friction, normal];
}
