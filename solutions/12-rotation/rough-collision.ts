import type { Ball } from "../../exercises/collisions.js";

const cross = (a: number[], b: number[]): number[] =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

export function collide(a: Ball, b: Ball, et: number): void {
  const n = a.position.map((x, k) => (x - b.position[k]) / (a.radius + b.radius));
  const rims = a.spin.map((spin, k) => a.radius * spin + b.radius * b.spin[k]);
  const u = cross(rims, n).map((turning, k) => a.velocity[k] - b.velocity[k] - turning);
  const along = u.reduce((sum, x, k) => sum + x * n[k], 0);
  const mu = (a.mass * b.mass) / (a.mass + b.mass);
  const muT = mu / (1 + 5 / 2);
  const J = n.map((nk, k) => -2 * mu * along * nk - (1 - et) * muT * (u[k] - along * nk));
  const torque = cross(n, J);
  for (const ball of [a, b]) {
    const sign = ball === a ? 1 : -1;
    ball.velocity = ball.velocity.map((v, k) => v + (sign * J[k]) / ball.mass);
    ball.spin = ball.spin.map((spin, k) => spin - torque[k] / (0.4 * ball.mass * ball.radius));
  }
}
