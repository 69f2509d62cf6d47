import { volume } from "./box.js";
import { buildParticles, MATTER_OPTIONS, PARTICLES, type MatterOptions } from "./particles.js";
import type { Particles } from "./state.js";
import { Validator } from "./validate.js";

export interface LatticeOptions extends MatterOptions {
  /** Unit cells along every side, or along each side in turn. */
  cells: number | readonly number[];
  /** Particles per volume; per area in two dimensions. */
  density: number;
}

interface UnitCell {
  /** The ratios of the cell's sides. */
  shape: number[];
  /** The sites within a cell, as fractions of its sides. */
  sites: number[][];
}

/** A face-centred cubic crystal, as argon forms: 4 × cells³ particles. */
export function fccLattice(options: LatticeOptions): Particles {
  const sites = [
    [0.25, 0.25, 0.25],
    [0.75, 0.75, 0.25],
    [0.75, 0.25, 0.75],
    [0.25, 0.75, 0.75],
  ];
  return lattice(new Validator("fccLattice"), { shape: [1, 1, 1], sites }, options);
}

/** A square grid in two dimensions: cells² particles. It is unstable, so it melts quickly. */
export function squareLattice(options: LatticeOptions): Particles {
  return lattice(new Validator("squareLattice"), { shape: [1, 1], sites: [[0.5, 0.5]] }, options);
}

/** The close-packed crystal in two dimensions: two particles in each cell of 1 × √3 spacings. */
export function triangularLattice(options: LatticeOptions): Particles {
  const sites = [
    [0.25, 0.25],
    [0.75, 0.75],
  ];
  return lattice(new Validator("triangularLattice"), { shape: [1, Math.sqrt(3)], sites }, options);
}

function lattice(check: Validator, { shape, sites }: UnitCell, options: LatticeOptions): Particles {
  check.options(options, ["cells", "density", ...MATTER_OPTIONS]);
  const { cells, density, ...matter } = options;
  const counts = Array.isArray(cells) ? (cells as number[]) : shape.map(() => cells as number);
  counts.forEach((count) => check.integer("cells", count, 1));
  check.exactly("cells", counts, shape.length, "one for each side of the box");
  check.positive("density", density);
  const cellCount = volume(counts);
  const mend = "cells counts the unit cells along one side, not the particles.";
  check.size(cellCount * sites.length, "particles", PARTICLES, mend);

  const spacing = (sites.length / (density * volume(shape))) ** (1 / shape.length);
  const positions = new Float64Array(cellCount * sites.length * shape.length);
  let n = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    for (const site of sites) {
      let rest = cell;
      for (let k = 0; k < shape.length; k++) {
        positions[n++] = ((rest % counts[k]) + site[k]) * shape[k] * spacing;
        rest = Math.floor(rest / counts[k]);
      }
    }
  }
  const box = shape.map((side, k) => side * spacing * counts[k]);
  return buildParticles(check, { box, positions, ...matter });
}
