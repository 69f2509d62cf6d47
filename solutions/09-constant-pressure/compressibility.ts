import { mean, variance } from "statphys/stats";

export function fromFluctuations(volumes: number[], T: number): number {
  return variance(volumes) / (T * mean(volumes));
}

export function fromIsotherm(pressures: number[], densities: number[], index: number): number {
  const [low, high] = [index - 1, index + 1];
  const slope = (densities[high] - densities[low]) / (pressures[high] - pressures[low]);
  return slope / densities[index];
}
