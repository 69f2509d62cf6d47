// What can be wrong with a potential that runs all the same. A flaw is a warning's text.
import { originOf, type PairPotential } from "./potential.js";

/** The system in which the potential is to act. */
export interface Use {
  dimension: number;
  temperature: number;
  /** The distance of the closest pair at the start. */
  closest: () => number | undefined;
}

export function flawsOf(potential: PairPotential, use: Use): string[] {
  const origin = originOf(potential);
  if (origin?.source) return flawsOf(origin.source, use);
  if (potential.cutoff === 0) return [];
  const force = (r: number): number => r * attempt(() => potential.forceOverDistance(r * r));
  const energy = (r: number): number => attempt(() => potential.energy(r * r));
  const { cutoff } = potential;
  const flaws = origin
    ? [origin.flaw, origin.uncutForce && longRange(origin.uncutForce, cutoff, use)]
    : [
        wrongSlope(energy, force, cutoff, use),
        !potential.tail &&
          (longRange((r) => (r > cutoff ? NaN : force(r)), cutoff, use) ??
            jump(energy, cutoff, use)),
      ];
  return flaws.filter((flaw) => typeof flaw === "string");
}

type OfDistance = (r: number) => number;

/** A potential need not be defined where no pair ever is. */
function attempt(value: () => number): number {
  try {
    return value();
  } catch {
    return NaN;
  }
}

/** Just inside the cutoff. */
const EDGE = 1 - 1e-9;

/**
 * The pairs beyond the cutoff would add ∫u rᵈ⁻¹dr to the energy. With u ∝ r⁻ⁿ that is infinite for
 * n ≤ d, and still falls only as 1/r_c for n = d + 1. A force that ends by itself is no such case.
 */
function longRange(force: OfDistance, cutoff: number, use: Use): string | undefined {
  const edge = EDGE * cutoff;
  const last = force(edge);
  const negligible = Math.max(
    0.02 * Math.abs(attempt(() => force(0.9 * edge))),
    (1e-3 * use.temperature) / cutoff,
  );
  const isSlow = (near: number, far: number): boolean => {
    const ratio = attempt(() => force(near) / force(far));
    return ratio > 0 && Math.log(ratio) / Math.log(far / near) < use.dimension + 2.05;
  };
  if (!(Math.abs(last) > negligible)) return undefined;
  const endsSlowly = [0.7, 0.9, 0.98].every((share) => isSlow(share * edge, edge));
  if (!endsSlowly && !isSlow(100 * edge, 200 * edge)) return undefined;
  return (
    `The potential is cut off at r = ${cutoff}, where its force is still ${last.toPrecision(3)} ` +
    "and falls too slowly for the pairs beyond to be negligible. The results will depend on the " +
    "cutoff. Use a longer one, or screen the potential: a range like that of 1/r needs an Ewald " +
    "sum, which this library does not have."
  );
}

/** A step at the cutoff that is higher than all that the force does in the last fifth before it. */
function jump(energy: OfDistance, cutoff: number, { temperature }: Use): string | undefined {
  const [last, before, inner] = [EDGE, 0.8, 0.5].map((share) => energy(share * cutoff));
  const least = Math.max(Math.abs(before - last), 1e-3 * temperature, 1e-6 * Math.abs(inner));
  if (!(Math.abs(last) > least)) return undefined;
  return (
    `The potential is cut off at r = ${cutoff}, where its energy jumps from ${last.toPrecision(3)} ` +
    "to 0. No force goes with that step, so the atoms do not feel it, and the energy is not " +
    "conserved. Subtract that value from the energy, or let it fall to 0 smoothly."
  );
}

/** Holds the force's work against the change of energy, from the cutoff in to where no pair gets. */
function wrongSlope(
  energy: OfDistance,
  force: OfDistance,
  cutoff: number,
  { temperature, closest }: Use,
): string | undefined {
  const reached = 0.9 * Math.min(cutoff, closest() ?? cutoff);
  const pieces: Piece[] = [];
  let lowest = Infinity;
  for (let far = EDGE * cutoff; far > 0.02 * cutoff; far *= 0.99) {
    const [near, width] = [0.99 * far, 0.01 * far];
    let mean = 0;
    for (let n = 0.5; n < 16; n++) mean += force(near + (n / 16) * width) / 16;
    const inner = energy(near);
    const slope = (energy(far) - inner) / width;
    if (!Number.isFinite(mean + slope)) break;
    pieces.push({ r: near + width / 2, width, force: mean, slope });
    lowest = Math.min(lowest, inner);
    if (near < reached && inner - lowest > 20 * temperature) break;
  }
  const worst = worstPiece(pieces, 0.002);
  return (
    worst &&
    `${mismatch(worst)} forceOverDistance(r2) must return −u′(r)/r, and both it and energy(r2) ` +
      "take r², not r. As it is, the energy is not conserved."
  );
}

/** A short range of distances, with the mean force and the mean slope of the energy in it. */
export interface Piece {
  r: number;
  width: number;
  force: number;
  slope: number;
}

/** The piece whose work is furthest from its −Δu, if all together are off by over the `tolerance`. */
export function worstPiece(pieces: readonly Piece[], tolerance: number): Piece | undefined {
  const error = ({ width, force, slope }: Piece): number => width * Math.abs(force + slope);
  const size = ({ width, force, slope }: Piece): number =>
    width * Math.max(Math.abs(force), Math.abs(slope));
  const total = (term: typeof error): number => pieces.reduce((sum, each) => sum + term(each), 0);
  if (total(error) <= tolerance * total(size)) return undefined;
  return pieces.reduce((worst, piece) => (error(piece) > error(worst) ? piece : worst));
}

export function mismatch({ r, force, slope }: Piece): string {
  return (
    `The potential's force is not the slope of its energy: near r = ${r.toPrecision(3)} it is ` +
    `${force.toPrecision(4)}, but −u′(r) is ${(-slope).toPrecision(4)}.`
  );
}
