import type { Grid } from "./grid.js";

/** The inverse relaxation times of the parts of f that are even and odd in c. BGK has them equal. */
export interface Rates {
  even: number;
  odd: number;
}

/** A site with a density outside these has lost all meaning. */
export const THINNEST = 0.2;
export const DENSEST = 5;

/**
 * Relaxes every fluid site towards equilibrium, with Guo's term for the force. The directions come in
 * opposite pairs, which share their even part and have odd parts of opposite sign. Returns the largest
 * u², or Infinity if a density is out of range.
 */
export function collide(grid: Grid, runs: Int32Array, { even, odd }: Rates): number {
  const { populations: f, origins } = grid;
  const at0 = origins[0];
  const at1 = origins[1];
  const at2 = origins[2];
  const at3 = origins[3];
  const at4 = origins[4];
  const at5 = origins[5];
  const at6 = origins[6];
  const at7 = origins[7];
  const at8 = origins[8];
  const gx = +grid.acceleration[0];
  const gy = +grid.acceleration[1];
  const evenForce = 1 - even / 2;
  const oddForce = 1 - odd / 2;
  const keepEven = (1 - even) / 2;
  const keepOdd = (1 - odd) / 2;
  // An odd part is linear in c, so equilibrium and force add up to one vector.
  const pushX = 3 * oddForce * gx;
  const pushY = 3 * oddForce * gy;
  const thinnest = +THINNEST;
  const densest = +DENSEST;
  let fastest = 0;
  for (let run = 0; run < runs.length; run += 2) {
    for (let n = runs[run], end = runs[run + 1]; n < end; n++) {
      const f0 = f[at0 + n];
      const f1 = f[at1 + n];
      const f2 = f[at2 + n];
      const f3 = f[at3 + n];
      const f4 = f[at4 + n];
      const f5 = f[at5 + n];
      const f6 = f[at6 + n];
      const f7 = f[at7 + n];
      const f8 = f[at8 + n];
      const density = f0 + f1 + f2 + f3 + f4 + f5 + f6 + f7 + f8;
      const perDensity = 1 / density;
      const u = (f1 - f3 + f5 - f7 - f6 + f8) * perDensity + gx / 2;
      const v = (f2 - f4 + f5 - f7 + f6 - f8) * perDensity + gy / 2;
      const square = u * u + v * v;
      if (square > fastest) fastest = square;
      if (!(density > thinnest && density < densest)) fastest = Infinity;

      // Per weight and density, the even target is base + (c·u)(c·b), and the odd one is c·a.
      const base = even * (1 - 1.5 * square) - 3 * evenForce * (u * gx + v * gy);
      const bx = 4.5 * even * u + 9 * evenForce * gx;
      const by = 4.5 * even * v + 9 * evenForce * gy;
      const ax = 3 * odd * u + pushX;
      const ay = 3 * odd * v + pushY;
      const axial = density * (1 / 9);
      const diagonal = density * (1 / 36);
      const even1 = keepEven * (f1 + f3) + axial * (base + u * bx);
      const even2 = keepEven * (f2 + f4) + axial * (base + v * by);
      const even5 = keepEven * (f5 + f7) + diagonal * (base + (u + v) * (bx + by));
      const even6 = keepEven * (f6 + f8) + diagonal * (base + (v - u) * (by - bx));
      const odd1 = keepOdd * (f1 - f3) + axial * ax;
      const odd2 = keepOdd * (f2 - f4) + axial * ay;
      const odd5 = keepOdd * (f5 - f7) + diagonal * (ax + ay);
      const odd6 = keepOdd * (f6 - f8) + diagonal * (ay - ax);
      f[at0 + n] = density - 2 * (even1 + even2 + even5 + even6); // the rest, so that no mass is lost
      f[at1 + n] = even1 + odd1;
      f[at2 + n] = even2 + odd2;
      f[at3 + n] = even1 - odd1;
      f[at4 + n] = even2 - odd2;
      f[at5 + n] = even5 + odd5;
      f[at6 + n] = even6 + odd6;
      f[at7 + n] = even5 - odd5;
      f[at8 + n] = even6 - odd6;
    }
  }
  return fastest;
}
