import { rotationAxes, type Particles } from "../core/state.js";
import type { ContactEquations } from "./contact.js";
import type { Encounter } from "./near-contacts.js";

export interface Surface {
  friction: number;
  restitution: number;
}

/** A contact of round bodies. Their generalised velocities are all the velocities, then all the spins. */
export interface SphereContact extends ContactEquations, Encounter {
  /** The normal and the tangents, in space. */
  readonly frame: number[][];
}

const cross = (a: number[], b: number[]): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function frameOf(normal: number[]): number[][] {
  if (normal.length === 1) return [normal];
  if (normal.length === 2) return [normal, [-normal[1], normal[0]]];
  const across = cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]);
  const tangent = across.map((x) => x / Math.hypot(...across));
  return [normal, tangent, cross(normal, tangent)];
}

/**
 * The surfaces meet at the velocity vᵢ − vⱼ − (Rᵢωᵢ + Rⱼωⱼ) × n. Along a direction t, that is
 * t·vᵢ − t·vⱼ + (t × n)·(Rᵢωᵢ + Rⱼωⱼ), and these coefficients are the row w.
 * `earlier` is the impulse in space that this contact had in the last step, as a first guess.
 */
export function sphereContact(
  { count, dimension: d, masses, radii, spins }: Particles,
  encounter: Encounter,
  { friction, restitution }: Surface,
  inertia: number,
  earlier?: number[],
): SphereContact {
  const { i, j, normal, gap } = encounter;
  const frame = frameOf(normal);
  const axes = spins ? rotationAxes(d) : 0;
  const size = (j < 0 ? 1 : 2) * (d + axes);
  const coordinates = new Array<number>(size);
  const directions = frame.map(() => new Array<number>(size));
  const responses = frame.map(() => new Array<number>(size));
  const levers = frame.map((t, row) => {
    if (row === 0 || axes === 0) return [0, 0, 0];
    return d === 2 ? [t[0] * normal[1] - t[1] * normal[0]] : cross(t, normal);
  });
  for (let n = 0; n < size; n++) {
    const body = n < d + axes ? i : j;
    const k = n % (d + axes); // an axis of the velocity, or after those, one of the spin
    const radius = radii[body];
    const mass = k < d ? masses[body] : inertia * masses[body] * radius ** 2;
    coordinates[n] = k < d ? d * body + k : d * count + axes * body + k - d;
    for (let row = 0; row < d; row++) {
      const entry = k < d ? (body === i ? 1 : -1) * frame[row][k] : radius * levers[row][k - d];
      directions[row][n] = entry;
      responses[row][n] = entry / mass;
    }
  }
  const impulses = frame.map((t) => earlier?.reduce((sum, P, k) => sum + P * t[k], 0) ?? 0);
  return {
    i,
    j,
    normal,
    gap,
    frame,
    coordinates,
    directions,
    responses,
    friction,
    restitution,
    impulses,
  };
}

/** The impulse on particle i, in space. */
export function impulseOf({ frame, impulses }: SphereContact): number[] {
  return frame.map((_, k) => impulses.reduce((sum, P, row) => sum + P * frame[row][k], 0));
}
