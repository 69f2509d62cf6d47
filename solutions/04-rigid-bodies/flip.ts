import { fitLine } from "statphys/stats";

export function growthRate(moments: number[], omega: number): number {
  const [I1, I2, I3] = [...moments].sort((a, b) => a - b);
  return omega * Math.sqrt(((I3 - I2) * (I2 - I1)) / (I1 * I3));
}

export function measureGrowth(times: number[], wobble: number[]): number {
  const from = wobble.findIndex((share) => share > 1e-5);
  const to = wobble.findIndex((share) => share > 1e-2);
  return fitLine(times.slice(from, to), wobble.slice(from, to).map(Math.log)).slope.mean;
}
