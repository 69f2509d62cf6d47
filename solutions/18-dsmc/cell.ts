import type { Random } from "statphys/core";

const distance = (a: number[], b: number[]): number => Math.hypot(...a.map((v, k) => v - b[k]));

export function scatter(a: number[], b: number[], random: Random): number[][] {
  const cosine = random.uniform(-1, 1);
  const [sine, phi] = [Math.sqrt(1 - cosine ** 2), random.uniform(0, 2 * Math.PI)];
  const direction = [sine * Math.cos(phi), sine * Math.sin(phi), cosine];
  const half = distance(a, b) / 2;
  return [half, -half].map((reach) => direction.map((x, k) => (a[k] + b[k]) / 2 + reach * x));
}

export function collideCell(
  velocities: number[][],
  exposure: number,
  fastest: number,
  random: Random,
): number {
  const N = velocities.length;
  const pairs = (N * (N - 1)) / 2;
  const tries = Math.floor(pairs * exposure * fastest + random.uniform());
  let collisions = 0;
  for (let n = 0; n < tries; n++) {
    const i = random.integer(0, N - 1);
    const j = (i + random.integer(1, N - 1)) % N;
    if (random.uniform() * fastest > distance(velocities[i], velocities[j])) continue;
    [velocities[i], velocities[j]] = scatter(velocities[i], velocities[j], random);
    collisions++;
  }
  return collisions;
}
