import type { Random } from "statphys/core";

export function emit(mass: number, T: number, wallSpeed: number, random: Random): number[] {
  const thermal = Math.sqrt(T / mass);
  const normal = Math.sqrt(-2 * Math.log(random.uniform()));
  return [thermal * normal, wallSpeed + thermal * random.normal(), thermal * random.normal()];
}
