import { quote, type Line, type Lines } from "../text/lines.js";
import { isInteger, isReal } from "../text/numbers.js";
import type { Claim } from "../text/rows.js";
import type { Atom } from "../snapshot.js";

/** The atom types of a data file: numbered from 1, each perhaps with a label and a mass. */
export class AtomTypes {
  private readonly labels = new Map<number, string>();
  private readonly typesByLabel = new Map<string, number>();
  private readonly masses = new Map<number, number>();

  constructor(
    private readonly lines: Lines,
    private readonly claim: Claim,
  ) {}

  readLabel(line: Line): void {
    line.expectWords(2, "a type and its label");
    const type = this.resolve(line.number, line.words[0]);
    if (this.labels.has(type)) line.fail(`type ${type} has a label already. Correct the type.`);
    this.labels.set(type, line.words[1]);
    this.typesByLabel.set(line.words[1], type);
  }

  readMass(line: Line): void {
    const isNamed = line.words.length > 2 && !isReal(line.words[2]); // as in "1 12.011 C"
    if (!isNamed) line.expectWords(2, "a type and its mass");
    const type = this.resolve(line.number, line.words[0]);
    if (this.masses.has(type)) line.fail(`type ${type} has a mass already. Correct the type.`);
    this.masses.set(type, line.positive("the mass", line.words[1]));
  }

  /** Gives an atom the label of its type, and its mass unless it has its own. */
  applyTo(atom: Atom): void {
    const type = this.resolve(atom.lineNumber, atom.species ?? "");
    atom.species = this.labels.get(type) ?? String(type);
    atom.mass ??= this.masses.get(type);
  }

  private resolve(lineNumber: number, word: string): number {
    const { count, line } = this.claim;
    const type = isInteger(word) ? Number(word) : this.typesByLabel.get(word);
    if (type !== undefined && type >= 1 && type <= count) return type;
    return this.lines.failAt(
      lineNumber,
      `the type ${quote(word)} is not one of the ${count} that line ${line.number} promises. Correct it, or check the atom style.`,
    );
  }
}
