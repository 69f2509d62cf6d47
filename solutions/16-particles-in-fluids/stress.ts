export interface Flow {
  velocity: (x: number, y: number) => number[];
  pressure: (x: number, y: number) => number;
  viscosity: number;
}

export function stress(flow: Flow, x: number, y: number): number[][] {
  const h = 1e-5;
  const slopes = [
    [h, 0],
    [0, h],
  ].map(([dx, dy]) => {
    const behind = flow.velocity(x - dx, y - dy);
    return flow.velocity(x + dx, y + dy).map((u, k) => (u - behind[k]) / (2 * h));
  });
  const p = flow.pressure(x, y);
  return [0, 1].map((a) =>
    [0, 1].map((b) => flow.viscosity * (slopes[a][b] + slopes[b][a]) - (a === b ? p : 0)),
  );
}

export function forceOn(flow: Flow, radius: number): number[] {
  const parts = 360;
  const length = (2 * Math.PI * radius) / parts;
  const force = [0, 0];
  for (let n = 0; n < parts; n++) {
    const [nx, ny] = [Math.cos((2 * Math.PI * n) / parts), Math.sin((2 * Math.PI * n) / parts)];
    stress(flow, radius * nx, radius * ny).forEach((row, k) => {
      force[k] += (row[0] * nx + row[1] * ny) * length;
    });
  }
  return force;
}
