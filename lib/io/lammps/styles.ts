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

export type AtomStyle = keyof typeof COLUMNS;
export const ATOM_STYLES = Object.keys(COLUMNS) as readonly AtomStyle[];

/** The columns of a style, with image flags if the first atom has room for them. */
export function columnsOf(style: AtomStyle, firstAtom: Line): string[] {
  const columns = COLUMNS[style];
  return firstAtom.words.length > columns.length ? [...columns, ...IMAGE_FLAGS] : columns;
}

/** The style named in "Atoms # style", or else the only one with the first atom's columns. */
export function atomStyleOf(heading: Line, firstAtom: Line): AtomStyle {
  if (heading.comment !== "") {
    const name = heading.comment.split(/\s/)[0].replace(/\/kk$/, ""); // an accelerator's suffix
    return (
      ATOM_STYLES.find((style) => style === name) ??
      heading.fail(
        `we do not read the atom style ${quote(name)}. Write the file in one of these, or name the one ` +
          `that it has in the option atomStyle: ${ATOM_STYLES.join(", ")}.`,
      )
    );
  }
  const width = firstAtom.words.length;
  const mayHaveFlags = firstAtom.words.slice(-IMAGE_FLAGS.length).every(isInteger);
  const fitting = ATOM_STYLES.filter((style) => {
    const spare = width - COLUMNS[style].length;
    return spare === 0 || (spare === IMAGE_FLAGS.length && mayHaveFlags);
  });
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) {
    firstAtom.fail(
      `no atom style that we read has these ${width} columns. Write the file in one of these: ${ATOM_STYLES.join(", ")}.`,
    );
  }
  heading.fail(
    `the atom style is not named, and ${width} columns could be ${fitting.join(" or ")}. ` +
      `Say which, as in "Atoms # ${fitting[0]}" or with the option atomStyle.`,
  );
}
