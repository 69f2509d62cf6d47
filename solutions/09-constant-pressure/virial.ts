import { kineticEnergy, minimumImage, volume, type Particles } from "statphys/core";

export function pressure(particles: Particles, forceOverDistance: (r2: number) => number): number {
  const { box, count, dimension: d, positions: x } = particles;
  let virial = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const r = box.map((side, k) => minimumImage(x[d * i + k] - x[d * j + k], side));
      const r2 = Math.hypot(...r) ** 2;
      virial += r2 * forceOverDistance(r2);
    }
  }
  return (2 * kineticEnergy(particles) + virial) / (d * volume(box));
}
