export interface Cell {
  box: number[];
  positions: number[];
}

export function barostatStep(
  cell: Cell,
  pressure: number,
  target: number,
  kappa: number,
  dt: number,
  tau: number,
): Cell {
  const onVolume = 1 - kappa * (dt / tau) * (target - pressure);
  const onLengths = onVolume ** (1 / cell.box.length);
  const stretch = (x: number): number => onLengths * x;
  return { box: cell.box.map(stretch), positions: cell.positions.map(stretch) };
}
