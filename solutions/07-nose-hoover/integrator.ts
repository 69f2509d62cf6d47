export interface State {
  x: number[];
  v: number[];
  xi: number;
}

export function step(
  state: State,
  forcesAt: (x: number[]) => number[],
  T: number,
  Q: number,
  dt: number,
): State {
  let { x, v, xi } = state;
  const f = x.length;
  const push = (time: number): void => {
    const twiceKinetic = v.reduce((sum, speed) => sum + speed * speed, 0);
    xi += (time * (twiceKinetic - f * T)) / Q;
  };
  const thermostat = (time: number): void => {
    push(time / 2);
    v = v.map((speed) => speed * Math.exp(-xi * time));
    push(time / 2);
  };
  const halfKick = (): void => {
    v = forcesAt(x).map((force, i) => v[i] + (dt / 2) * force);
  };
  const verlet = (): void => {
    halfKick();
    x = x.map((position, i) => position + dt * v[i]);
    halfKick();
  };
  thermostat(dt / 2);
  verlet();
  thermostat(dt / 2);
  return { x, v, xi };
}
