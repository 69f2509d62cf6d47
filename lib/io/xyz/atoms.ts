import { atomicWeight, NO_ELEMENT, SYMBOLS } from "./elements.js";
import { quote, type Line } from "../text/lines.js";
import { isInteger } from "../text/numbers.js";
import type { Atom } from "../snapshot.js";
import { XyzColumns } from "./columns.js";
import type { XyzComment } from "./comment.js";

/** Plain XYZ: a name and a position. The name is often a dummy, so it implies no mass. */
export function readPlainAtom(line: Line): Atom {
  if (line.words.length < 4) line.expectWords(4, "a name, x, y and z");
  return {
    lineNumber: line.number,
    species: line.words[0],
    position: vector(line, "a coordinate", 1),
  };
}

/** A function that reads one atom's line of extended XYZ, laid out as `properties` says. */
export function extendedAtomReader(
  { line: header, isOurs, dimension }: XyzComment,
  properties: string,
): (line: Line) => Atom {
  const columns = new XyzColumns(header, properties);
  const ours = (size: number, name: string): number | undefined =>
    isOurs ? columns.find(size, name) : undefined;
  const position =
    columns.find(3, "pos", "positions") ??
    header.fail("Properties has no positions. Name their column pos:R:3.");
  const species = columns.find(1, "species", "element", "type");
  const atomicNumber = columns.find(1, "z");
  const mass = columns.find(1, "masses", "mass");
  const radius = columns.find(1, "radius", "radii");
  const velocity = columns.find(3, "velo", "vel", "velocities", "velocity");
  const momentum = columns.find(3, "momenta");
  const id = isOurs ? columns.find(1, "file_id") : columns.find(1, "id");
  const label = ours(1, "label");
  const spin = ours(3, "omega");
  const angle = dimension === 2 ? ours(1, "angle") : undefined;
  const quaternion = dimension === 3 ? ours(4, "quaternion") : undefined;
  const layout = `see Properties on line ${header.number}`;

  return (line) => {
    line.expectWords(columns.width, layout);
    const { words } = line;
    const atom: Atom = {
      lineNumber: line.number,
      position: vector(line, "a coordinate", position),
    };
    if (species !== undefined) atom.species = words[species];
    else if (atomicNumber !== undefined) atom.species = symbolOf(line, words[atomicNumber]);
    atom.mass =
      mass === undefined ? atomicWeight(atom.species ?? "") : line.positive("a mass", words[mass]);
    if (id !== undefined && isInteger(words[id])) atom.id = Number(words[id]);
    if (label !== undefined) atom.species = decodeLabel(line, words[label]);
    if (radius !== undefined) atom.radius = line.positive("a radius", words[radius]);
    if (velocity !== undefined) atom.velocity = vector(line, "the velocity", velocity);
    if (momentum !== undefined) atom.velocity = velocityFromMomentum(line, momentum, atom);
    if (spin !== undefined) atom.spin = vector(line, "omega", spin);
    if (angle !== undefined) atom.orientation = [line.real("the angle", words[angle])];
    if (quaternion !== undefined) atom.orientation = unitQuaternion(line, quaternion);
    return atom;
  };
}

/** Undoes what only makes sense if it holds for the whole frame. */
export function settleExtendedAtoms(atoms: readonly Atom[], comment: XyzComment): void {
  // Beside names that are no elements, a B or a C is no element either: as in a mixture of A and B.
  if (atoms.some((atom) => atom.mass === undefined)) for (const atom of atoms) atom.mass = 1;
  // The format demands species, so `writeXyz` makes them up for particles that have none.
  const mayBeUnnamed = comment.isOurs && !comment.properties?.includes(":label:");
  if (mayBeUnnamed && atoms.every((atom) => atom.species === NO_ELEMENT)) {
    for (const atom of atoms) atom.species = undefined;
  }
}

function vector(line: Line, name: string, start: number, size = 3): number[] {
  return line.words.slice(start, start + size).map((word) => line.real(name, word));
}

function symbolOf(line: Line, word: string): string {
  const symbol: string | undefined = SYMBOLS[line.integer("Z", word)];
  return symbol ?? line.fail(`no element has the atomic number ${word}. Correct it.`);
}

/**
 * v = p/m can be off in the last bit, so a velocity column is preferred where the two agree.
 * Where they do not, ASE has moved the atoms on and copied the old velocities unread.
 */
function velocityFromMomentum(line: Line, start: number, atom: Atom): number[] {
  const { mass, velocity, species = "" } = atom;
  if (mass === undefined) {
    line.fail(
      `momenta need masses, and the species ${quote(species)} is no element. Add a column masses:R:1.`,
    );
  }
  return vector(line, "the momentum", start).map((p, k) =>
    velocity && mass * velocity[k] === p ? velocity[k] : p / mass,
  );
}

function unitQuaternion(line: Line, start: number): number[] {
  const quaternion = vector(line, "the quaternion", start, 4);
  const length = Math.hypot(...quaternion);
  if (Math.abs(length - 1) < 1e-6) return quaternion;
  line.fail(`the quaternion has the length ${length}. Scale it to 1.`);
}

function decodeLabel(line: Line, word: string): string {
  try {
    return decodeURIComponent(word);
  } catch {
    line.fail(`the label ${quote(word)} has a broken escape. Write a per cent sign as %25.`);
  }
}
