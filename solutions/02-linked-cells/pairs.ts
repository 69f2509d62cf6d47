import { wrap, type Particles } from "statphys/core";

export function forEachPair(
  particles: Particles,
  cutoff: number,
  visit: (i: number, j: number) => void,
): void {
  const { box, count, positions } = particles;
  const [nx, ny] = box.map((side) => Math.floor(side / cutoff));
  const first = new Int32Array(nx * ny).fill(-1);
  const list = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const cx = Math.floor((nx * wrap(positions[2 * i], box[0])) / box[0]);
    const cy = Math.floor((ny * wrap(positions[2 * i + 1], box[1])) / box[1]);
    list[i] = first[cx + nx * cy];
    first[cx + nx * cy] = i;
  }

  const around = (c: number, n: number): number[] => {
    const places = [c - 1, c, c + 1].map((place) => (place + n) % n);
    return [...new Set(places)];
  };
  for (let cell = 0; cell < nx * ny; cell++) {
    const rows = around(Math.floor(cell / nx), ny);
    const stencil = around(cell % nx, nx).flatMap((cx) => rows.map((cy) => cx + nx * cy));
    const higher = stencil.filter((other) => other > cell);
    for (let i = first[cell]; i >= 0; i = list[i]) {
      for (let j = list[i]; j >= 0; j = list[j]) visit(i, j);
      for (const other of higher) for (let j = first[other]; j >= 0; j = list[j]) visit(i, j);
    }
  }
}
