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
 * One step for every fluid site, from `populations` into `spare`: take in what the neighbours sent, and relax it towards equilibrium,
 * with Guo's term for the force. The directions come in opposite pairs, which share their even part
 * and have odd parts of opposite sign. Returns the largest u², or Infinity if a density is out of range.
 */
export function streamAndCollide(grid: Grid, runs: Int32Array, { even, odd }: Rates): number {
  const { populations: from, spare: to, sites: size, stride } = grid;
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
      const f0 = from[n];
      const f1 = from[size + n - 1];
      const f2 = from[2 * size + n - stride];
      const f3 = from[3 * size + n + 1];
      const f4 = from[4 * size + n + stride];
      const f5 = from[5 * size + n - stride - 1];
      const f6 = from[6 * size + n - stride + 1];
      const f7 = from[7 * size + n + stride + 1];
      const f8 = from[8 * size + n + stride - 1];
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
      to[n] = density - 2 * (even1 + even2 + even5 + even6); // the rest, so that no mass is lost
      to[size + n] = even1 + odd1;
      to[2 * size + n] = even2 + odd2;
      to[3 * size + n] = even1 - odd1;
      to[4 * size + n] = even2 - odd2;
      to[5 * size + n] = even5 + odd5;
      to[6 * size + n] = even6 + odd6;
      to[7 * size + n] = even5 - odd5;
      to[8 * size + n] = even6 - odd6;
    }
  }
  return fastest;
}
