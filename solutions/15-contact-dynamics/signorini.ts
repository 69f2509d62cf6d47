export interface Body {
  mass: number;
  velocity: number;
  force: number;
}

export function contactForce(left: Body, right: Body, gap: number, dt: number): number {
  const free = ({ mass, velocity, force }: Body): number => velocity + (dt * force) / mass;
  const effectiveMass = 1 / (1 / left.mass + 1 / right.mass);
  const missing = -gap / dt - (free(right) - free(left));
  return Math.max(0, (effectiveMass * missing) / dt);
}
