import { minimumImage, volume, type Particles } from "statphys/core";

export function radial(particles: Particles, bins: number, reach: number): number[] {
  const { box, count, dimension: d, positions: x } = particles;
  const width = reach / bins;
  const found = new Array<number>(bins).fill(0);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const r = box.map((side, k) => minimumImage(x[d * i + k] - x[d * j + k], side));
      const bin = Math.floor(Math.hypot(...r) / width);
      if (bin < bins) found[bin] += 1;
    }
  }
  const ball = (r: number): number => (d === 2 ? Math.PI * r ** 2 : (4 / 3) * Math.PI * r ** 3);
  const pairs = (count * (count - 1)) / 2;
  return found.map(
    (n, bin) => n / ((pairs * (ball((bin + 1) * width) - ball(bin * width))) / volume(box)),
  );
}
