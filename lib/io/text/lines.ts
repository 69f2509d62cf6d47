import type { Validator } from "../../core/validate.js";
import { isInteger, parseReal } from "./numbers.js";

/** A piece of a file as it should appear in an error message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** One line of a file. It knows its number, so that every complaint can say where. */
export class Line {
  readonly text: string;
  readonly words: readonly string[];

  constructor(
    private readonly check: Validator,
    readonly number: number,
    text: string,
    /** What followed a #, in a format that has comments. */
    readonly comment = "",
  ) {
    this.text = text.trim(); // which also removes a byte-order mark
    this.words = this.text === "" ? [] : this.text.split(/\s+/);
  }

  fail(message: string): never {
    return this.check.fail(`line ${this.number}: ${message}`);
  }

  real(name: string, word: string): number {
    const value = parseReal(word);
    if (Number.isFinite(value)) return value;
    this.fail(`${name} must be a finite number, but is ${quote(word)}. ${mendFor(word)}`);
  }

  positive(name: string, word: string): number {
    const value = this.real(name, word);
    return value > 0 ? value : this.fail(`${name} must be positive, but is ${value}. Correct it.`);
  }

  integer(name: string, word: string): number {
    if (isInteger(word) && Number.isSafeInteger(Number(word))) return Number(word);
    this.fail(`${name} must be a whole number below 2⁵³, but is ${quote(word)}. Correct it.`);
  }

  /** Refuses any other number of words; `layout` says what they should be. */
  expectWords(count: number, layout: string): void {
    if (this.words.length === count) return;
    this.fail(
      `expected ${count} ${count === 1 ? "value" : "values"} (${layout}), but found ${this.words.length}: ${quote(this.text)}. ` +
        "Correct the line, or fetch the file again if it is cut off.",
    );
  }
}

function mendFor(word: string): string {
  if (/^[+-]?(nan|inf)/i.test(word)) return "The run that wrote it blew up: use an earlier frame.";
  if (word.includes(",")) return "Use a decimal point, and only spaces between numbers.";
  return "Write it like -1.5 or 1.5e-3, or fetch the file again if it is cut off.";
}

/** Hands out the lines of a text one by one, whichever system's line breaks it has. */
export class Lines {
  /** Whether the text stops right after a word, which may then be only the start of one. */
  readonly endsAbruptly: boolean;
  private readonly text: string;
  private offset = 0;
  private linesRead = 0;

  constructor(
    private readonly check: Validator,
    text: string,
    private readonly hasComments = false,
  ) {
    this.text = text.replace(/\r\n?/g, "\n");
    this.endsAbruptly = /\S/.test(text.slice(-1));
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  contains(pattern: RegExp): boolean {
    return pattern.test(this.text);
  }

  /** The next line, even if it is blank. */
  nextOrBlank(): Line | undefined {
    if (this.atEnd) return undefined;
    const lineBreak = this.text.indexOf("\n", this.offset);
    const end = lineBreak < 0 ? this.text.length : lineBreak;
    const text = this.text.slice(this.offset, end);
    this.offset = end + 1;
    this.linesRead++;
    const hash = this.hasComments ? text.indexOf("#") : -1;
    if (hash < 0) return new Line(this.check, this.linesRead, text);
    return new Line(this.check, this.linesRead, text.slice(0, hash), text.slice(hash + 1).trim());
  }

  /** The next line that is not blank. */
  next(): Line | undefined {
    let line = this.nextOrBlank();
    while (line?.text === "") line = this.nextOrBlank();
    return line;
  }

  /** What `next` would give, without moving on. */
  peek(): Line | undefined {
    return this.lookAhead(() => this.next());
  }

  /** Lets `read` take lines, and then puts them back. */
  lookAhead<Result>(read: () => Result): Result {
    const { offset, linesRead } = this;
    const result = read();
    this.offset = offset;
    this.linesRead = linesRead;
    return result;
  }

  /** The next line, which has to be there. */
  require(wanted: string): Line {
    return this.next() ?? this.cutOff(`before ${wanted}`);
  }

  cutOff(where: string, mend = "Fetch it again, or delete the unfinished part."): never {
    return this.failAt(this.linesRead, `the file is cut off: it ends ${where}. ${mend}`);
  }

  failAt(lineNumber: number, message: string): never {
    return new Line(this.check, lineNumber, "").fail(message);
  }
}
