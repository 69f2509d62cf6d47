import { fitLine } from "statphys/stats";

export interface Couette {
  gap: number;
  speed: number;
  x: number[];
  velocity: number[];
  stress: number;
}

function shearRate({ gap, x, velocity }: Couette): number {
  const isInBulk = (_: number, n: number): boolean => Math.abs(x[n] / gap - 0.5) < 0.25;
  return fitLine(x.filter(isInBulk), velocity.filter(isInBulk)).slope.mean;
}

export function viscosity(flow: Couette): number {
  return flow.stress / shearRate(flow);
}

export function slipLength(flow: Couette): number {
  return (flow.speed / shearRate(flow) - flow.gap) / 2;
}
