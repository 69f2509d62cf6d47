import { variance } from "statphys/stats";

export function viscosityFrom(before: number[], after: number[], steps: number): number {
  const amplitude = (wave: number[]): number => Math.sqrt(variance(wave));
  const k = (2 * Math.PI) / before.length;
  return Math.log(amplitude(before) / amplitude(after)) / (k * k * steps);
}

export function tauFor(reynolds: number, sites: number, speed: number): number {
  return 0.5 + (3 * speed * sites) / reynolds;
}
