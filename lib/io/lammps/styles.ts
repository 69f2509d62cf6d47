import { quote, type Line } from "../text/lines.js";
import { isInteger } from "../text/numbers.js";

/** The columns of a data file's Atoms section, under the names that a dump gives them. */
const COLUMNS = {
  atomic: ["id", "type", "x", "y", "z"],
  charge: ["id", "type", "q", "x", "y", "z"],
  bond: ["id", "mol", "type", "x", "y", "z"],
  angle: ["id", "mol", "type", "x", "y", "z"],
  molecular: ["id", "mol", "type", "x", "y", "z"],
  full: ["id", "mol", "type", "q", "x", "y", "z"],
  sphere: ["id", "type", "diameter", "density", "x", "y", "z"],
  dipole: ["id", "type", "q", "x", "y", "z", "mux", "muy", "muz"],
};
const IMAGE_FLAGS = ["ix", "iy", "iz"];
const OTHER_STYLES =
  /^(amoeba|apip|body|bpm|dielectric|[emt]?dpd|electron|ellipsoid|hybrid|line|meso(nt)?|oxdna|peri|rheo|smd|sph|spin|template|tri|wavepacket)$/;

export type AtomStyle = keyof typeof COLUMNS;
export const ATOM_STYLES = Object.keys(COLUMNS) as readonly AtomStyle[];

/** The columns of a style, with image flags if the first atom has room for them. */
export function columnsOf(style: AtomStyle, firstAtom: Line): string[] {
  const columns = COLUMNS[style];
  return firstAtom.words.length > columns.length ? [...columns, ...IMAGE_FLAGS] : columns;
}

/** Whether a line is as wide as the style's columns, with or without image flags. */
export function hasWidthOf(style: AtomStyle, { words }: Line): boolean {
  const spare = words.length - COLUMNS[style].length;
  return spare === 0 || (spare === IMAGE_FLAGS.length && words.slice(-spare).every(isInteger));
}

/** The style in "Atoms # style". Any other comment there is only a comment. */
export function namedStyle(heading: Line): AtomStyle | undefined {
  const name = /^\w*/.exec(heading.comment)?.[0] ?? "";
  if (!OTHER_STYLES.test(name)) return ATOM_STYLES.find((style) => style === name);
  return heading.fail(
    `we do not read the atom style ${quote(name)}. Write the file in one of these, or name the one ` +
      `that it has in the option atomStyle: ${ATOM_STYLES.join(", ")}.`,
  );
}
