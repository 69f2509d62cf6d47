import { quote, type Line, type Lines } from "./lines.js";
import { isInteger } from "./numbers.js";

/** A number of rows that a header promises. */
export interface Claim {
  readonly count: number;
  readonly line: Line;
}

/** The number of atoms, which is the first word of its line in every format. */
export function claimAtoms(line: Line, maxAtoms: number): Claim {
  const [word] = line.words;
  if (isInteger(word) && Number(word) > maxAtoms) {
    line.fail(
      `the header claims ${quote(word)} atoms, but the limit is ${maxAtoms}. If the count is right, raise the option maxAtoms.`,
    );
  }
  const count = line.integer("the number of atoms", word);
  if (count < 0) line.fail("the number of atoms is negative. Correct it.");
  return { count, line };
}

/**
 * The promised rows, each passed through `read`. The list grows only as rows turn up, so a false
 * promise costs no memory. `isHeading` recognises the start of whatever follows the rows.
 */
export function readRows<Row>(
  lines: Lines,
  claim: Claim,
  noun: string,
  isHeading: (line: Line) => boolean,
  read: (line: Line) => Row,
): Row[] {
  const rows: Row[] = [];
  const lastWords: string[] = [];
  const progress = (): string =>
    `${rows.length} of the ${claim.count} ${noun} that line ${claim.line.number} promises`;
  while (rows.length < claim.count) {
    const line =
      lines.next() ?? lines.cutOff(`after ${progress()}`, "Fetch it again, or correct the count.");
    if (isHeading(line)) {
      if (lines.atEnd) lines.cutOff(`with ${quote(line.text)}, after ${progress()}`);
      line.fail(
        `found ${quote(line.text)} after only ${progress()}. Restore what is missing, or correct the count.`,
      );
    }
    rows.push(read(line));
    if (lines.endsAbruptly) lastWords.push(line.words[line.words.length - 1]);
  }
  if (lines.atEnd && lacksDigits(lastWords)) refuseAbruptEnd(lines);
  return rows;
}

/** For a file from a program that ends every line: without the break, digits may be missing. */
export function refuseAbruptEnd(lines: Lines): void {
  if (!lines.endsAbruptly) return;
  lines.cutOff(
    "without a line break, so its last number may lack digits",
    "Fetch it again, or add the line break if the number is whole.",
  );
}

/** Whether a column printed to a fixed width, too wide to be typed, ends in a shorter number. */
function lacksDigits(column: readonly string[]): boolean {
  const widths = column.map((word) => (word.includes(".") ? word.length - word.indexOf(".") : 0));
  const last = widths.pop() ?? 0;
  const [usual = 0] = widths;
  return usual >= ".123456".length && last < usual && widths.every((width) => width === usual);
}
