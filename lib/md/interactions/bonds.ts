import { doubtImage, isDoubtful, squaredDistance } from "../../core/box.js";
import type { Particles } from "../../core/state.js";
import type { Limit, Validator } from "../../core/validate.js";
import type { WarningListener } from "../../core/warnings.js";

/** Which atoms are joined, and at what distance. */
export interface BondOptions {
  /** The two atoms of each bond, counted from 0, such as `[[0, 1], [0, 2]]`. */
  pairs: readonly (readonly number[])[];
  /** Repeats the pairs in every molecule of this many atoms. By default they stand once. */
  moleculeSize?: number;
  /** One length for all, or one for each pair. By default, the distances at the start. */
  length?: number | ArrayLike<number>;
}

export const BOND_OPTIONS = ["pairs", "moleculeSize", "length"] as const;

export interface Bond {
  readonly i: number;
  readonly j: number;
  readonly length: number;
}

/** One positive number for each pair, from one for all or from a list. */
export function perPair(
  check: Validator,
  name: string,
  value: number | ArrayLike<number>,
  count: number,
): number[] {
  if (typeof value !== "object") return new Array<number>(count).fill(check.positive(name, value));
  check.exactly(name, value, count, "one for each pair");
  return Array.from(value, (entry, n) => check.positive(`${name}[${n}]`, entry));
}

/** Checks what can be checked without the particles. */
export function checkBonds(check: Validator, { pairs, moleculeSize, length }: BondOptions): void {
  const isList = Array.isArray(pairs) && pairs.length > 0;
  check.expect(isList, "pairs", pairs, "a list such as [[0, 1], [0, 2]]");
  const seen = new Set<string>();
  pairs.forEach((pair, n) => {
    check.exactly(`pairs[${n}]`, pair, 2, "the two atoms of the bond");
    const [i, j] = Array.from(pair, (atom) => check.integer(`an atom in pairs[${n}]`, atom, 0));
    if (i === j) check.fail(`pairs[${n}] joins atom ${i} to itself. Name two different atoms.`);
    const key = `${Math.min(i, j)} and ${Math.max(i, j)}`;
    if (seen.has(key)) check.fail(`atoms ${key} are joined twice. Leave out pairs[${n}].`);
    seen.add(key);
  });
  if (moleculeSize !== undefined) check.integer("moleculeSize", moleculeSize, 2);
  if (length !== undefined) perPair(check, "length", length, pairs.length);
}

/** Each is two entries of a set, which holds 2²⁴. */
const BONDS: Limit = { most: 8e6, bytesEach: 300 };

/** Every bond of the system, molecule by molecule. */
export function listBonds(
  check: Validator,
  options: BondOptions,
  particles: Particles,
  warn?: WarningListener,
): Bond[] {
  const { box, count, dimension: d, positions } = particles;
  const { pairs, moleculeSize: size = count, length } = options;
  if (count % size !== 0) {
    check.fail(`${count} atoms do not make whole molecules of ${size}. Mend moleculeSize.`);
  }
  check.size((count / size) * pairs.length, "bonds", BONDS);
  const stray = pairs.flat().find((atom) => atom >= size);
  if (stray !== undefined) {
    check.fail(`pairs names atom ${stray}, but the atoms are numbered from 0 to ${size - 1}.`);
  }
  const lengths = length === undefined ? [] : perPair(check, "length", length, pairs.length);
  return Array.from({ length: (count / size) * pairs.length }, (_, n) => {
    const [molecule, pair] = [Math.floor(n / pairs.length), n % pairs.length];
    const [i, j] = pairs[pair].map((atom) => molecule * size + atom);
    const length = lengths[pair] ?? Math.sqrt(squaredDistance(positions, box, i, j));
    const fits = length > 0 && length < Math.min(...box) / 2;
    check.expect(fits, `the bond from atom ${i} to ${j}`, length, "above 0 and below half the box");
    const isFar = (side: number, k: number): boolean =>
      isDoubtful(positions[d * i + k] - positions[d * j + k], side);
    if (lengths.length === 0 && box.some(isFar)) warn?.(doubtImage(i, j));
    return { i, j, length };
  });
}

/** A test of whether two of `count` atoms share one of the bonds. */
export function bonded(bonds: readonly Bond[], count: number): (i: number, j: number) => boolean {
  const keys = new Set(bonds.flatMap(({ i, j }) => [i * count + j, j * count + i]));
  const span = bonds.reduce((most, { i, j }) => Math.max(most, Math.abs(i - j)), 0);
  return (i, j) => Math.abs(i - j) <= span && keys.has(i * count + j);
}
