import { mean } from "statphys/stats";

export function restitution(heights: number[], radius: number): number {
  // The gap below the ball goes as e²ⁿ, so its logarithm is a straight line in n.
  const logs = heights.map((height) => Math.log(height - radius));
  const middle = (logs.length - 1) / 2;
  const slope =
    mean(logs.map((y, n) => (n - middle) * y)) / mean(logs.map((_, n) => (n - middle) ** 2));
  return Math.exp(slope / 2);
}
