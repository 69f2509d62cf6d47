import type { Ball } from "../../exercises/collisions.js";

const dot = (a: number[], b: number[]): number => a.reduce((sum, x, k) => sum + x * b[k], 0);

export function collide(a: Ball, b: Ball): void {
  const n = a.position.map((x, k) => (x - b.position[k]) / (a.radius + b.radius));
  const mu = (a.mass * b.mass) / (a.mass + b.mass);
  const impulse = -2 * mu * (dot(a.velocity, n) - dot(b.velocity, n));
  a.velocity = a.velocity.map((v, k) => v + (impulse / a.mass) * n[k]);
  b.velocity = b.velocity.map((v, k) => v - (impulse / b.mass) * n[k]);
}
