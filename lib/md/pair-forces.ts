import { squaredDistance } from "../core/box.js";
import type { Particles } from "../core/state.js";
import type { NeighbourList } from "./neighbour-list.js";
import type { PairPotential } from "./potential.js";

/** Adds the forces between all pairs on the list to `forces`, and returns their virial Σrᵢⱼ·fᵢⱼ. */
export function addPairForces(
  { box, count, dimension, positions }: Particles,
  potential: PairPotential,
  { first, end, partners }: NeighbourList,
  forces: Float64Array,
): number {
  const is3D = dimension === 3;
  const width = +box[0];
  const height = +box[1];
  const depth = +box[dimension - 1];
  const perWidth = 1 / width;
  const perHeight = 1 / height;
  const perDepth = 1 / depth;
  const cutoff2 = potential.cutoff ** 2;
  let virial = 0;
  for (let atom = 0; atom < count; atom++) {
    const i = dimension * atom;
    const x = positions[i];
    const y = positions[i + 1];
    const z = is3D ? positions[i + 2] : 0;
    let fx = 0;
    let fy = 0;
    let fz = 0;
    for (let n = first[atom], last = end[atom]; n < last; n++) {
      const j = dimension * partners[n];
      let dx = x - positions[j];
      let dy = y - positions[j + 1];
      let dz = is3D ? z - positions[j + 2] : 0;
      // The minimum image, without a division.
      dx -= width * Math.floor(dx * perWidth + 0.5);
      dy -= height * Math.floor(dy * perHeight + 0.5);
      dz -= depth * Math.floor(dz * perDepth + 0.5);
      const r2 = dx * dx + dy * dy + dz * dz;
      if (r2 >= cutoff2) continue;
      const strength = potential.forceOverDistance(r2);
      virial += strength * r2;
      fx += strength * dx;
      fy += strength * dy;
      fz += strength * dz;
      // Newton's third law halves the work.
      forces[j] -= strength * dx;
      forces[j + 1] -= strength * dy;
      if (is3D) forces[j + 2] -= strength * dz;
    }
    forces[i] += fx;
    forces[i + 1] += fy;
    if (is3D) forces[i + 2] += fz;
  }
  return virial;
}

/** U = Σu(rᵢⱼ). The motion does not need it, so it is summed apart from the forces. */
export function pairEnergy(
  { box, positions }: Particles,
  potential: PairPotential,
  list: NeighbourList,
): number {
  const cutoff2 = potential.cutoff ** 2;
  let sum = 0;
  list.forEach((i, j) => {
    const r2 = squaredDistance(positions, box, i, j);
    if (r2 < cutoff2) sum += potential.energy(r2);
  });
  return sum;
}
