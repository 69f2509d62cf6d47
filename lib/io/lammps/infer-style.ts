import type { Line, Lines } from "../text/lines.js";
import { isInteger, isReal, parseReal } from "../text/numbers.js";
import type { DataHeader } from "./data-header.js";
import { ATOM_STYLES, columnsOf, hasWidthOf, type AtomStyle } from "./styles.js";

/** What a data file may count only in a style that has molecules. */
const BONDED = /^(bond|angle|dihedral|improper)(s| types)$/;
/** What it may count only in a style that we do not read, but whose columns are like a sphere's. */
const SHAPES = ["ellipsoids", "lines", "triangles", "bodies"];
/** The columns that reach a frame. */
const READ = ["type", "x", "y", "z", "ix", "iy", "iz", "diameter", "density"];

/**
 * The style of a data file that does not name it: the only one in which LAMMPS would accept the
 * file, or any of several that give the same frame. `lines` stands at the first atom.
 */
export function inferStyle(lines: Lines, heading: Line, header: DataHeader): AtomStyle {
  const { counts } = header;
  const known = `Write the file in one of these: ${ATOM_STYLES.join(", ")}.`;
  const shape = SHAPES.find((keyword) => counts.get(keyword)?.count);
  if (shape) counts.get(shape)?.line.fail(`no atom style that we read has ${shape}. ${known}`);

  const first = lines.peek() ?? heading;
  const width = first.words.length;
  let styles = ATOM_STYLES.filter((style) => hasWidthOf(style, first));
  if (styles.length === 0)
    first.fail(`no atom style that we read has these ${width} columns. ${known}`);
  if (styles.length === 1) return styles[0];

  const columns = new Map(styles.map((style) => [style, columnsOf(style, first)]));
  const columnsIn = (style: AtomStyle): string[] => columns.get(style) ?? [];
  // What no style passes is a mistake, which is better reported by the reader of that line.
  const narrow = (passes: (style: AtomStyle) => boolean): void => {
    const left = styles.filter(passes);
    if (left.length > 0) styles = left;
  };
  const everyAtom = (visit: (words: readonly string[]) => boolean): boolean =>
    lines.lookAhead(() => {
      for (let n = 0; n < header.atoms.count; n++) {
        const words = lines.next()?.words;
        if (words?.length !== width) break;
        if (!visit(words)) return false;
      }
      return true;
    });

  if ([...counts].some(([keyword, { count }]) => count > 0 && BONDED.test(keyword))) {
    narrow((style) => columnsIn(style).includes("mol"));
  }
  if (lines.contains(/^[ \t]*Masses[ \t]*(#|$)/m)) narrow((style) => style !== "sphere");
  const velocities = lines.lookAhead(() => firstRowOf(lines, "Velocities"));
  if (velocities) narrow((style) => (style === "sphere") === (velocities.words.length === 7));
  const types = counts.get("atom types")?.count ?? 0;
  everyAtom((words) => {
    narrow((style) => columnsIn(style).every((name, n) => isAllowed(name, words[n], types)));
    return styles.length > 1;
  });

  const places = styles.map((style) => READ.map((name) => columnsIn(style).indexOf(name)));
  const agree = (words: readonly string[]): boolean =>
    places.every((own) => own.every((place, n) => isSame(words[place], words[places[0][n]])));
  if (styles.length === 1 || everyAtom(agree)) return styles[0];
  return heading.fail(
    `the atom style is not named, and ${width} columns could be ${styles.join(" or ")}. ` +
      `Say which, as in "Atoms # ${styles[0]}" or with the option atomStyle.`,
  );
}

function firstRowOf(lines: Lines, section: string): Line | undefined {
  if (!lines.contains(new RegExp(section))) return undefined;
  for (let line = lines.next(); line; line = lines.next()) {
    if (line.text === section) return lines.next();
  }
  return undefined;
}

function isAllowed(column: string, word: string, types: number): boolean {
  const value = parseReal(word);
  if (column === "type") return isInteger(word) ? value >= 1 && value <= types : !isReal(word);
  if (["mol", "ix", "iy", "iz"].includes(column)) return isInteger(word);
  if (column === "diameter") return value >= 0;
  if (column === "density") return value > 0;
  return isReal(word);
}

/** A column that a style lacks counts as 0, as its image flags do. */
function isSame(a = "0", b = "0"): boolean {
  return a === b || parseReal(a) === parseReal(b);
}
