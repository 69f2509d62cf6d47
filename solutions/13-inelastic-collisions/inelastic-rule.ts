import type { Ball } from "../../exercises/collisions.js";

export function collide(a: Ball, b: Ball, r: number, et: number): void {
  const n = a.position.map((x, k) => (x - b.position[k]) / (a.radius + b.radius));
  const t = [-n[1], n[0]];
  const along = (axis: number[]): number =>
    axis.reduce((sum, x, k) => sum + x * (a.velocity[k] - b.velocity[k]), 0);
  const slip = along(t) - a.radius * a.spin[0] - b.radius * b.spin[0];
  const mu = (a.mass * b.mass) / (a.mass + b.mass);
  const push = -(1 + Math.sqrt(r)) * mu * along(n);
  const grip = -(1 - et) * (mu / 3) * slip;
  for (const ball of [a, b]) {
    const sign = ball === a ? 1 : -1;
    ball.velocity = ball.velocity.map(
      (v, k) => v + (sign * (push * n[k] + grip * t[k])) / ball.mass,
    );
    ball.spin = [ball.spin[0] - (2 * grip) / (ball.mass * ball.radius)];
  }
}
