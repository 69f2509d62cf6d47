import type { Particles } from "statphys/core";
import { fitLine, mean } from "statphys/stats";

export function diffusion(frames: Particles[], interval: number): number {
  const { dimension, positions: start } = frames[0];
  const squared = (n: number): number =>
    dimension * mean(frames[n].positions.map((x, k) => (x - start[k]) ** 2));
  const [early, late] = [10, frames.length - 1];
  const time = (late - early) * interval;
  return (squared(late) - squared(early)) / (2 * dimension * time);
}

export function withoutBath(rates: number[], coefficients: number[]): number {
  const frictions = coefficients.map((D) => 1 / D);
  return 1 / fitLine(rates, frictions).intercept.mean;
}
