import { minimumImage } from "statphys/core";
import * as systems from "../../validation/small-systems.js";
import { SEED } from "./seed.js";

export const { CHAIN, KINDS, TRIANGLE, twiceTranslationalEnergy } = systems;

export const smallFluid = (kind, dimension) => systems.smallFluid(kind, dimension, SEED);

export const separation = ({ box, dimension, positions }, i, j) =>
  box.map((side, k) =>
    minimumImage(positions[dimension * i + k] - positions[dimension * j + k], side),
  );

export const distance = (particles, i, j) => Math.hypot(...separation(particles, i, j));

/** Σm r × v in three dimensions. */
export const angularMomentum = ({ masses, positions: r, velocities: v }) =>
  [0, 1, 2].map((k) => {
    const [a, b] = [(k + 1) % 3, (k + 2) % 3];
    return masses.reduce(
      (sum, m, i) => sum + m * (r[3 * i + a] * v[3 * i + b] - r[3 * i + b] * v[3 * i + a]),
      0,
    );
  });
