import { suggest } from "../../core/validate.js";
import type { WarningListener } from "../../core/warnings.js";
import { lammpsAtomReader, sortById } from "./atoms.js";
import { readDataHeader, type DataHeader } from "./data-header.js";
import { AtomTypes } from "./data-types.js";
import { inferStyle } from "./infer-style.js";
import { columnsOf, namedStyle } from "./styles.js";
import { quote, type Line, type Lines } from "../text/lines.js";
import type { ReadSettings } from "../read-options.js";
import { readRows, refuseAbruptEnd, type Claim } from "../text/rows.js";
import type { Atom, Snapshot } from "../snapshot.js";

/** Sections that must be there if the header counts any of their rows. */
const PROMISED = ["Atoms", "Bonds", "Angles", "Dihedrals", "Impropers"];
const SECTIONS = [...PROMISED, "Velocities", "Masses", "Atom Type Labels"];
/** The force field, which is no part of a state. */
const FORCE_FIELD = /^(\w+ Coeffs|(Bond|Angle|Dihedral|Improper) Type Labels)$/;

/** A LAMMPS data file: a header of counts and bounds, and then sections, each under its name. */
export function readLammpsData(lines: Lines, settings: ReadSettings): Snapshot[] {
  const header = readDataHeader(lines, settings);
  const claimOf = (keyword: string, heading: Line): Claim =>
    header.counts.get(keyword) ??
    heading.fail(`the header ends without "… ${keyword}", which this file needs. Add that line.`);
  const types = new AtomTypes(lines, claimOf("atom types", lines.peek() ?? header.atoms.line));
  const seen = new Set<string>();
  let atoms: Atom[] = [];

  for (let heading = lines.next(); heading; heading = lines.next()) {
    const name = sectionName(lines, heading, seen, settings.warn);
    seen.add(name);
    const forEachRow = (keyword: string, read: (line: Line) => void): void => {
      readRows(lines, claimOf(keyword, heading), `rows of ${name}`, isHeading, read);
    };
    if (name === "Atoms") atoms = readAtoms(lines, heading, header, settings);
    else if (name === "Velocities") forEachRow("atoms", velocityReader(heading, atoms));
    else if (name === "Masses") forEachRow("atom types", (line) => types.readMass(line));
    else if (name === "Atom Type Labels") forEachRow("atom types", (line) => types.readLabel(line));
    else if (PROMISED.includes(name))
      forEachRow(name.toLowerCase(), () => {}); // only counted
    else skipSection(lines);
  }

  for (const name of PROMISED) {
    const claim = header.counts.get(name.toLowerCase());
    if (!claim?.count || seen.has(name)) continue;
    lines.cutOff(
      `without the ${name} section that line ${claim.line.number} promises`,
      "Fetch it again, or add the section.",
    );
  }
  if (/via\s+write_data/.test(header.title)) refuseAbruptEnd(lines);
  for (const atom of atoms) types.applyTo(atom);
  header.expectInside(atoms);
  return [{ atoms, cell: header.cell, dimension: settings.dimension ?? 3 }];
}

/** A row may start with a label, but then it goes on with a number. */
function isHeading({ words }: Line): boolean {
  return words.every((word) => /^[a-z]/i.test(word));
}

function sectionName(
  lines: Lines,
  heading: Line,
  seen: ReadonlySet<string>,
  warn: WarningListener,
): string {
  const name = heading.words.join(" ");
  if (!isHeading(heading)) {
    heading.fail(
      `expected the name of a section, but found ${quote(heading.text)}. Delete the line, or correct the count in the header.`,
    );
  }
  if (!lines.peek()) lines.cutOff(`with ${quote(name)} and no rows below it`);
  if (!SECTIONS.includes(name) && !FORCE_FIELD.test(name)) {
    // A fix may add a section of any name, such as CMAP.
    const cause = `we do not read the section ${quote(name)}`;
    const hint = suggest(
      name
        .slice(0, 60)
        .toLowerCase()
        .replace(/^./, (c) => c.toUpperCase()),
      SECTIONS,
    );
    if (hint.startsWith("Did")) heading.fail(`${cause}. Delete or rename it. ${hint}`);
    warn(
      `line ${heading.number}: ${cause}, so the frame lacks what it says. Correct its name, or delete it.`,
    );
  }
  if (seen.has(name)) heading.fail(`this is the second ${name} section. Delete one.`);
  return name;
}

function skipSection(lines: Lines): void {
  for (let line = lines.peek(); line && !isHeading(line); line = lines.peek()) lines.next();
}

function readAtoms(
  lines: Lines,
  heading: Line,
  header: DataHeader,
  settings: ReadSettings,
): Atom[] {
  const first = lines.peek() ?? heading;
  const style = settings.atomStyle ?? namedStyle(heading) ?? inferStyle(lines, heading, header);
  const columns = columnsOf(style, first);
  const readAtom = lammpsAtomReader(heading, columns, header.cell, settings.dimension ?? 3);
  const atoms = readRows(lines, header.atoms, "atoms", isHeading, readAtom);
  if (style === "sphere") for (const atom of atoms) atom.spin = [0, 0, 0];
  return sortById(lines, atoms);
}

/** Each row is an id and a velocity; for a sphere, also an angular velocity. */
function velocityReader(heading: Line, atoms: readonly Atom[]): (line: Line) => void {
  if (atoms.length === 0) heading.fail("Velocities comes before Atoms. Swap the two sections.");
  const waiting = new Map(atoms.map((atom) => [atom.id, atom]));
  return (line) => {
    if (atoms[0].spin) line.expectWords(7, "id vx vy vz wx wy wz");
    else line.expectWords(4, "id vx vy vz");
    const id = line.integer("the id", line.words[0]);
    const atom =
      waiting.get(id) ??
      line.fail(`no atom has the id ${id}, or it has a velocity already. Correct the id.`);
    waiting.delete(id);
    const numbers = line.words.slice(1).map((word) => line.real("a velocity", word));
    atom.velocity = numbers.slice(0, 3);
    if (atom.spin) atom.spin = numbers.slice(3);
  };
}
