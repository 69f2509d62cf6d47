import { wrap, type Particles } from "statphys/core";

export function buildLists(
  particles: Particles,
  cells: number[],
): { first: number[]; list: number[] } {
  const { box, count, dimension, positions } = particles;
  const first = new Array<number>(cells.reduce((a, b) => a * b)).fill(-1);
  const list = new Array<number>(count);
  for (let i = 0; i < count; i++) {
    let cell = 0;
    for (let k = dimension - 1; k >= 0; k--) {
      const share = wrap(positions[dimension * i + k], box[k]) / box[k];
      cell = cell * cells[k] + Math.floor(share * cells[k]);
    }
    list[i] = first[cell];
    first[cell] = i;
  }
  return { first, list };
}
