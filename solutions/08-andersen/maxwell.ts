import type { Random } from "statphys/core";

export function drawVelocity(mass: number, T: number, dimension: number, random: Random): number[] {
  const width = Math.sqrt(T / mass);
  return Array.from({ length: dimension }, () => width * random.normal());
}
