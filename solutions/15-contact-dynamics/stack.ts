export function stackForces(
  masses: number[],
  velocities: number[],
  g: number,
  dt: number,
): number[] {
  const v = velocities.map((velocity) => velocity - g * dt);
  const forces = masses.map(() => 0);
  for (let sweep = 0; sweep < 20_000; sweep++) {
    masses.forEach((mass, i) => {
      const below = masses[i - 1] ?? Infinity;
      const wanted = forces[i] - (v[i] - (v[i - 1] ?? 0)) / (dt * (1 / mass + 1 / below));
      const change = Math.max(0, wanted) - forces[i];
      forces[i] += change;
      v[i] += (change * dt) / mass;
      if (i > 0) v[i - 1] -= (change * dt) / below;
    });
  }
  return forces;
}
