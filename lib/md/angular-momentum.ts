import { rotationAxes, type Particles } from "../core/state.js";

/**
 * The degrees of freedom that L = 0 takes from the `free` ones: one in a plane, and three in space.
 * Two atoms, or a lone straight and rigid molecule, have only two axes to turn about.
 */
export function rotationalDegrees({ count, dimension }: Particles, free: number): number {
  return Math.min(count === 2 ? dimension - 1 : rotationAxes(dimension), free);
}

/**
 * Takes from each atom the velocity ω × s of a rigid rotation about the centre of mass, with
 * Iω = L. That leaves L = 0, and keeps the momentum and every constraint. Returns the energy
 * ½L·ω that it has taken.
 */
export function removeRotation({ count, dimension: d, masses, ...state }: Particles): number {
  const { positions, velocities } = state;
  const centre = [0, 0, 0];
  const total = masses.reduce((sum, mass) => sum + mass);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < d; k++) centre[k] += (masses[i] / total) * positions[d * i + k];
  }
  // A plane is the space with z = 0.
  const [s, v] = [new Float64Array(3), new Float64Array(3)];
  const look = (i: number): void => {
    for (let k = 0; k < d; k++) {
      s[k] = positions[d * i + k] - centre[k];
      v[k] = velocities[d * i + k];
    }
  };
  const momentum = [0, 0, 0];
  const inertia = momentum.map(() => [0, 0, 0]);
  for (let i = 0; i < count; i++) {
    look(i);
    for (let a = 0; a < 3; a++) {
      momentum[a] += masses[i] * cross(s, v, a);
      inertia[a][a] += masses[i] * (s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
      for (let b = 0; b < 3; b++) inertia[a][b] -= masses[i] * s[a] * s[b];
    }
  }
  const spin = solve(inertia, [...momentum]);
  for (let i = 0; i < count; i++) {
    look(i);
    for (let k = 0; k < d; k++) velocities[d * i + k] -= cross(spin, s, k);
  }
  return momentum.reduce((sum, part, k) => sum + (part * spin[k]) / 2, 0);
}

/** Component k of a × b. */
function cross(a: ArrayLike<number>, b: ArrayLike<number>, k: number): number {
  return a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3];
}

/** Iω = L, by Gauss and Jordan. Atoms on a line have an axis without inertia, which gets no spin. */
function solve(inertia: number[][], momentum: number[]): number[] {
  const negligible = 1e-13 * (inertia[0][0] + inertia[1][1] + inertia[2][2]);
  const axes = [0, 1, 2].sort((a, b) => inertia[b][b] - inertia[a][a]);
  for (const a of axes) {
    if (inertia[a][a] <= negligible) continue;
    for (const b of axes) {
      if (b === a) continue;
      const share = inertia[b][a] / inertia[a][a];
      for (const k of axes) inertia[b][k] -= share * inertia[a][k];
      momentum[b] -= share * momentum[a];
    }
  }
  return momentum.map((part, a) => (inertia[a][a] > negligible ? part / inertia[a][a] : 0));
}
