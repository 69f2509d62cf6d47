import type { Particles, Random } from "statphys/core";

export function collide(
  particles: Particles,
  T: number,
  rate: number,
  dt: number,
  random: Random,
): void {
  const { dimension, masses, velocities } = particles;
  const chance = 1 - Math.exp(-rate * dt);
  const isHit = (): boolean => random.uniform() < chance;
  masses.forEach((mass, i) => {
    const hit = isHit();
    for (let n = dimension * i; n < dimension * (i + 1); n++) {
      if (hit) velocities[n] = Math.sqrt(T / mass) * random.normal();
    }
  });
}
