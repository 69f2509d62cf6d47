import { AXES } from "./cell.js";
import type { Frame } from "../core/frame.js";
import type { Lines } from "./text/lines.js";
import type { ReadSettings } from "./read-options.js";
import type { Atom, Snapshot } from "./snapshot.js";

const AT_REST = [0, 0, 0];
const UNTURNED = { disk: [0], sphere: [1, 0, 0, 0] };

/** Packs a snapshot into flat arrays. A side that the file does not give is left at zero. */
export function buildFrame(lines: Lines, snapshot: Snapshot, settings: ReadSettings): Frame {
  const { atoms, cell, dimension, time, step, unordered, folded } = snapshot;
  for (const atom of atoms) checkAtom(lines, atom, snapshot);
  const { madeUpBox } = cell;
  const { box = cell.sides, walls = cell.walls } = settings;
  return {
    dimension,
    count: atoms.length,
    box: box.slice(0, dimension),
    walls: AXES.slice(0, dimension).map((_, k) => (typeof walls === "boolean" ? walls : walls[k])),
    positions: pack(atoms, dimension, (atom) => atom.position),
    velocities: pack(atoms, dimension, (atom) => atom.velocity ?? AT_REST),
    masses: pack(atoms, 1, (atom) => [atom.mass ?? 1]),
    radii: pack(atoms, 1, (atom) => [atom.radius ?? 0.5]),
    ...(atoms[0]?.spin && rotationOf(atoms, dimension)),
    ...(atoms[0]?.species !== undefined && { species: atoms.map((atom) => atom.species ?? "") }),
    ...(time !== undefined && { time }),
    ...(step !== undefined && { step }),
    ...(cell.origin && { origin: cell.origin.slice(0, dimension) }),
    ...(atoms.some((atom) => atom.id) && { ids: atoms.map((atom) => atom.id ?? 0) }),
    ...(madeUpBox && !settings.box && { madeUpBox: madeUpBox.slice(0, dimension) }),
    ...(unordered && { unordered }),
    ...(folded && { folded }),
  };
}

/** The first `size` components of each atom's vector, one atom after another. */
function pack(
  atoms: readonly Atom[],
  size: number,
  vectorOf: (atom: Atom) => readonly number[],
): Float64Array {
  const flat = new Float64Array(size * atoms.length);
  atoms.forEach((atom, i) => {
    const vector = vectorOf(atom);
    for (let k = 0; k < size; k++) flat[size * i + k] = vector[k];
  });
  return flat;
}

function rotationOf(
  atoms: readonly Atom[],
  dimension: number,
): Pick<Frame, "spins" | "orientations"> {
  if (dimension === 1) return {};
  const [axes, unturned] = dimension === 2 ? [1, UNTURNED.disk] : [3, UNTURNED.sphere];
  return {
    spins: pack(atoms, axes, (atom) => (atom.spin ?? AT_REST).slice(-axes)), // a disk turns about z
    orientations: pack(atoms, unturned.length, (atom) => atom.orientation ?? unturned),
  };
}

/** Refuses overflow, and anything that dropping an axis would lose. */
function checkAtom(lines: Lines, atom: Atom, { atoms, dimension }: Snapshot): void {
  const { lineNumber, position, velocity = AT_REST, spin = AT_REST, mass = 1 } = atom;
  const isFinite = position.every(Number.isFinite) && velocity.every(Number.isFinite);
  if (!isFinite || !(mass > 0 && mass < Infinity)) {
    lines.failAt(lineNumber, "this atom's numbers are out of range. Check their exponents.");
  }
  const refuse = (cause: string): never =>
    lines.failAt(
      lineNumber,
      `this atom ${cause}, so the system is not ${dimension}-dimensional. Read it with more dimensions.`,
    );
  for (let k = dimension; k < 3; k++) {
    const offset = Math.abs(position[k] - atoms[0].position[k]);
    const rounding = 1e-12 * Math.hypot(...position);
    if (offset > rounding) refuse(`differs in ${AXES[k]} from that on line ${atoms[0].lineNumber}`);
    if (velocity[k] !== 0) refuse(`moves along ${AXES[k]}`);
  }
  const lostAxes = [3, 2, 0][dimension - 1];
  for (let k = 0; k < lostAxes; k++) if (spin[k] !== 0) refuse(`turns about ${AXES[k]}`);
}
