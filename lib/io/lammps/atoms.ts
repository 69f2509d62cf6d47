import { AXES, type Cell } from "../cell.js";
import type { Line, Lines } from "../text/lines.js";
import type { Atom } from "../snapshot.js";

type Read<Value> = (line: Line) => Value;

/**
 * A function that reads one atom's line, whose columns have the names that a dump gives them.
 * `header` is blamed if some are missing.
 */
export function lammpsAtomReader(
  header: Line,
  columns: readonly string[],
  cell: Cell,
  dimension: number,
): Read<Atom> {
  const coordinates = AXES.map((axis, k): Read<number> => {
    const read = coordinateReader(columns, cell, k);
    if (read || k >= dimension) return read ?? (() => 0);
    const flat = k === 0 ? "" : `, or pass { dimension: ${k} } if the system has no ${axis}`;
    return header.fail(
      `there is no column ${axis}, ${axis}s, ${axis}u or ${axis}su. Dump one${flat}.`,
    );
  });
  const velocity = vectorReader(header, columns, "v", AXES.slice(0, dimension));
  const spin = vectorReader(header, columns, "omega", dimension === 3 ? AXES : ["z"]);
  const [id, mass] = [columns.indexOf("id"), columns.indexOf("mass")];
  const species = ["element", "typelabel", "type"]
    .map((name) => columns.indexOf(name))
    .find((column) => column >= 0);
  const radius = radiusReader(columns);
  const density = columns.indexOf("density");
  const layout = columns.join(" ");

  return (line) => {
    line.expectWords(columns.length, layout);
    const { words } = line;
    const atom: Atom = { lineNumber: line.number, position: coordinates.map((read) => read(line)) };
    if (id >= 0) atom.id = line.integer("the id", words[id]);
    if (species !== undefined) atom.species = words[species];
    if (velocity) atom.velocity = velocity(line);
    if (spin) atom.spin = spin(line);
    if (radius) atom.radius = radius(line);
    if (mass >= 0) atom.mass = line.positive("the mass", words[mass]);
    if (density >= 0) atom.mass = line.positive("the density", words[density]) * volumeOf(atom);
    return atom;
  };
}

/** One unwrapped coordinate, from the box's corner. In a column's name, s is scaled and u unwrapped. */
function coordinateReader(
  columns: readonly string[],
  { sides, origin = [0, 0, 0] }: Cell,
  k: number,
): Read<number> | undefined {
  const suffix = ["u", "su", "", "s"].find((ending) => columns.includes(AXES[k] + ending));
  if (suffix === undefined) return undefined;
  const name = AXES[k] + suffix;
  const column = columns.indexOf(name);
  const image = suffix.includes("u") ? -1 : columns.indexOf(`i${AXES[k]}`);
  const isScaled = suffix.includes("s");
  return (line) => {
    const value = line.real(name, line.words[column]);
    const crossings = image < 0 ? 0 : line.integer("an image flag", line.words[image]);
    return (isScaled ? value * sides[k] : value - origin[k]) + crossings * sides[k];
  };
}

/** Whether no column tells how often an atom has crossed the box along an axis. */
export function isFolded(columns: readonly string[], k: number): boolean {
  return ![`${AXES[k]}u`, `${AXES[k]}su`, `i${AXES[k]}`].some((name) => columns.includes(name));
}

/** A vector such as vx, vy, vz, if there is one. Components beyond those `needed` default to 0. */
function vectorReader(
  header: Line,
  columns: readonly string[],
  prefix: string,
  needed: readonly string[],
): Read<number[]> | undefined {
  const places = AXES.map((axis) => columns.indexOf(prefix + axis));
  if (places.every((place) => place < 0)) return undefined;
  const missing = needed.find((axis) => !columns.includes(prefix + axis));
  if (missing) {
    header.fail(`the column ${prefix}${missing} is missing. Dump the whole vector, or none of it.`);
  }
  return (line) => places.map((n) => (n < 0 ? 0 : line.real(columns[n], line.words[n])));
}

/** A size of zero marks a point particle, which has no radius. */
function radiusReader(columns: readonly string[]): Read<number | undefined> | undefined {
  const name = ["radius", "diameter"].find((each) => columns.includes(each));
  if (name === undefined) return undefined;
  const column = columns.indexOf(name);
  return (line) => {
    const word = line.words[column];
    if (line.real(name, word) === 0) return undefined;
    return line.positive(name, word) / (name === "diameter" ? 2 : 1);
  };
}

/** LAMMPS weighs a sphere even in two dimensions, and takes a point's density as its mass. */
function volumeOf({ radius }: Atom): number {
  return radius === undefined ? 1 : (4 / 3) * Math.PI * radius ** 3;
}

/** LAMMPS shuffles its atoms as it runs. Without ids, or with all of them 0, the order stays. */
export function sortById(lines: Lines, atoms: Atom[]): Atom[] {
  if (atoms.every((atom) => !atom.id)) return atoms;
  atoms.sort((a, b) => (a.id ?? 0) - (b.id ?? 0));
  for (let i = 1; i < atoms.length; i++) {
    const [earlier, { id, lineNumber }] = [atoms[i - 1], atoms[i]];
    if (id !== earlier.id) continue;
    lines.failAt(lineNumber, `the id ${id} is on line ${earlier.lineNumber} too. Change one.`);
  }
  return atoms;
}
