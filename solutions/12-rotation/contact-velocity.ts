import type { Ball } from "../../exercises/collisions.js";

const cross = (a: number[], b: number[]): number[] =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

export function contactVelocity(a: Ball, b: Ball): number[] {
  const n = a.position.map((x, k) => (x - b.position[k]) / (a.radius + b.radius));
  const rims = a.spin.map((spin, k) => a.radius * spin + b.radius * b.spin[k]);
  return cross(rims, n).map((turning, k) => a.velocity[k] - b.velocity[k] - turning);
}

export function tangentialPart(u: number[], n: number[]): number[] {
  const along = u.reduce((sum, x, k) => sum + x * n[k], 0);
  return u.map((x, k) => x - along * n[k]);
}
