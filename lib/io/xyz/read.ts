import { quote, type Line, type Lines } from "../text/lines.js";
import { isInteger, isReal } from "../text/numbers.js";
import type { ReadSettings } from "../read-options.js";
import { claimAtoms, readRows, type Claim } from "../text/rows.js";
import type { Atom, Snapshot } from "../snapshot.js";
import { extendedAtomReader, readPlainAtom, settleExtendedAtoms } from "./atoms.js";
import { readXyzComment, type XyzComment } from "./comment.js";

/** Plain or extended XYZ. Each frame is a count, a comment, and one line for each atom. */
export function* readXyz(lines: Lines, settings: ReadSettings): Generator<Snapshot> {
  for (let line = lines.next(); line; line = lines.next()) {
    const claim = claimAtoms(line, settings.maxAtoms);
    const comment = readXyzComment(commentLine(lines, claim));
    const { cell, time, step, unordered, folded } = comment;
    const dimension = dimensionOf(comment, settings);
    const atoms = readAtoms(lines, claim, comment);
    refuseLeftovers(lines, claim);
    yield { atoms, cell, dimension, time, step, unordered, folded };
  }
}

function isCount(line: Line): boolean {
  return line.words.length === 1 && isInteger(line.text);
}

/** A blank line after the count is an empty comment if an atom follows, and otherwise padding. */
function commentLine(lines: Lines, claim: Claim): Line {
  const line = lines.nextOrBlank() ?? lines.cutOff("before the comment line");
  if (line.text !== "") return line;
  const following = lines.peek();
  const isNextFrame = claim.count === 0 && following !== undefined && isCount(following);
  return following && !isNextFrame && !looksLikeAtom(following)
    ? lines.require("the comment line")
    : line;
}

/** Two numbers are enough, so that an atom with a mistake in it is still reported as an atom. */
function looksLikeAtom({ words }: Line): boolean {
  return !/[:=]/.test(words[0]) && words.slice(1, 4).filter(isReal).length >= 2;
}

function dimensionOf({ line, dimension }: XyzComment, settings: ReadSettings): number {
  const wanted = settings.dimension ?? dimension ?? 3;
  if (dimension === undefined || dimension === wanted) return wanted;
  return line.fail(
    `the file has dimension ${dimension}, but the options ask for ${wanted}. Change them.`,
  );
}

function readAtoms(lines: Lines, claim: Claim, comment: XyzComment): Atom[] {
  const { properties } = comment;
  if (properties === undefined) return readRows(lines, claim, "atoms", isCount, readPlainAtom);
  const atoms = readRows(lines, claim, "atoms", isCount, extendedAtomReader(comment, properties));
  settleExtendedAtoms(atoms, comment);
  return atoms;
}

function refuseLeftovers(lines: Lines, claim: Claim): void {
  const line = lines.peek();
  if (line === undefined || isCount(line)) return;
  line.fail(
    `found ${quote(line.text)} after the ${claim.count} atoms that line ${claim.line.number} promises. ` +
      "Correct the count, or delete the line.",
  );
}
