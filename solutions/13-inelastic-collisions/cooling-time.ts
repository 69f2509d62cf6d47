import { fitLine } from "statphys/stats";

export function predictCoolingTime(dimension: number, restitution: number, rate: number): number {
  return (2 * dimension) / ((1 - restitution ** 2) * rate);
}

export function measureCoolingTime(times: number[], temperatures: number[]): number {
  // 1/√T = (1 + t/τ)/√T₀ is a straight line.
  const straightened = temperatures.map((T) => 1 / Math.sqrt(T));
  const { slope, intercept } = fitLine(times, straightened);
  return intercept.mean / slope.mean;
}
