import { perParticle } from "../core/particles.js";
import { Validator } from "../core/validate.js";
import { eigs } from "./eigs.js";
import { quaternionFromMatrix } from "./rotations.js";
import { cross, dot, vectorAt } from "./vectors.js";

export interface PointMasses {
  /** Flat, in three dimensions. */
  positions: ArrayLike<number>;
  /** One mass for all, or one for each. Default 1. */
  mass?: number | ArrayLike<number>;
}

export interface PrincipalAxes {
  /** The principal moments of inertia, rising. The first is 0 for points on a line. */
  moments: number[];
  /** The quaternion that turns x, y and z into the three axes. */
  orientation: number[];
}

/** I = Σm(s²𝟙 − s ⊗ s) with s measured from the centre of mass, as three rows. */
export function inertiaTensor(body: PointMasses): number[][] {
  return tensorOf(new Validator("inertiaTensor"), body);
}

function tensorOf(check: Validator, body: PointMasses): number[][] {
  check.options(body, ["positions", "mass"]);
  const { positions, mass = 1 } = body;
  check.numbers("positions", positions, 3);
  if (positions.length % 3 !== 0) {
    check.fail(`positions has ${positions.length} numbers, but needs 3 for each point.`);
  }
  const masses = Array.from(perParticle(check, "mass", mass, positions.length / 3));
  const sum = (term: (i: number) => number): number =>
    masses.reduce((total, m, i) => total + m * term(i), 0);
  const axes = [0, 1, 2];
  const centre = axes.map((k) => sum((i) => positions[3 * i + k]) / sum(() => 1));
  const s = masses.map((_, i) => vectorAt(positions, 3, i).map((x, k) => x - centre[k]));
  return axes.map((a) =>
    axes.map((b) => sum((i) => (a === b ? dot(s[i], s[i]) : 0) - s[i][a] * s[i][b])),
  );
}

/** A moment below this share of their sum is rounding: the points lie on a line to six digits. */
const NEGLIGIBLE = 1e-12;

/** The eigenvalues and eigenvectors of the inertia tensor, from mathjs. */
export function principalAxes(body: PointMasses): PrincipalAxes {
  const tensor = tensorOf(new Validator("principalAxes"), body);
  const trace = tensor[0][0] + tensor[1][1] + tensor[2][2];
  if (trace === 0) return { moments: [0, 0, 0], orientation: [1, 0, 0, 0] };
  // mathjs works to an absolute precision, so it must not see the units.
  const scaled = tensor.map((row, a) => row.map((_, b) => (row[b] + tensor[b][a]) / (2 * trace)));
  const { eigenvectors } = eigs(scaled, { precision: 1e-15 });
  const [x, y] = eigenvectors.map(({ vector }) => vector as number[]);
  const z = cross(x, y); // and not the third eigenvector, which may be left-handed
  return {
    moments: eigenvectors.map(({ value }) => (+value < NEGLIGIBLE ? 0 : trace * +value)),
    orientation: quaternionFromMatrix([0, 1, 2].map((k) => [x[k], y[k], z[k]])),
  };
}
