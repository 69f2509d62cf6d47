import { readFileSync, statSync } from "node:fs";
import { InputError } from "../../../lib/core/errors.js";
import { tidy } from "../submissions/identity.js";
import type { GradedStudent } from "../marking/grade-class.js";
import { layoutOf, numberIn, type Layout } from "./layout.js";
import { readSheet, type Sheet } from "./sheet.js";
import type { Student } from "../submissions/students.js";

/** A name's words without accents, case or punctuation. */
const wordsOf = (name: string): string[] =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** "Noether, Emmy" is "Emmy Noether", and "noetheremmy" as Canvas writes it. */
function isSameName(a: string, b: string): boolean {
  const [first, second] = [a, b].map(wordsOf);
  return (
    first.length > 0 &&
    (first.join("") === second.join("") || first.sort().join() === second.sort().join())
  );
}

/** Spreadsheets drop the zeros before a number. An address stands for its login too. */
function isSameId(id: string, cell: string): boolean {
  const plain = (text: string): string =>
    text
      .trim()
      .toLowerCase()
      .replace(/^0+(?=\d+$)/, "");
  return id !== "" && [cell, cell.split("@")[0]].map(plain).includes(plain(id));
}

/** The instructor's own export from Moodle or Canvas. Only the cells of the grade and the comment change. */
export class Gradebook {
  private readonly sheet: Sheet;
  private readonly layout: Layout;

  constructor(file: string, column?: string) {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile())
      throw new InputError(
        `There is no gradebook ${file}. Give the CSV that Moodle or Canvas exports.`,
      );
    this.sheet = readSheet(readFileSync(file), file);
    this.layout = layoutOf(this.sheet.rows, column);
  }

  private accountIn(row: string[]): string | undefined {
    return this.layout.accounts && /\d+(?=\s*$)/.exec(row[this.layout.accounts.column])?.[0];
  }

  /** The rows that could be a student's: by the platform's number, or else by id and name. */
  private rowsOf({ account, identity, name }: Student): string[][] {
    const { people, accounts, identifying } = this.layout;
    if (account && account.platform === accounts?.platform)
      return people.filter((row) => this.accountIn(row) === account.id);
    const cells = (row: string[]): string[] =>
      row.slice(0, identifying).filter((_, n) => n !== accounts?.column);
    const names = (row: string[]): string[] => [
      ...cells(row).slice(0, 2),
      cells(row).slice(0, 2).join(" "),
    ];
    const byId = people.filter((row) =>
      cells(row).some((cell) => [identity?.id ?? "", name].some((id) => isSameId(id, cell))),
    );
    const byName = people.filter((row) =>
      names(row).some((each) => [name, identity?.name ?? ""].some((own) => isSameName(own, each))),
    );
    // An id and a name that lead to different rows decide nothing.
    const byBoth = byId.filter((row) => byName.includes(row));
    return byBoth.length > 0 ? byBoth : [...byId, ...byName];
  }

  private write(row: string[], { points, maxPoints, results }: GradedStudent): void {
    const { grade, maximum = "", comments } = this.layout;
    const scaled = numberIn(maximum) > 0 ? (points / maxPoints) * numberIn(maximum) : points;
    while (row.length < grade) row.push("");
    row[grade] = String(Math.round(100 * scaled) / 100).replace(
      ".",
      /,\d+\s*$/.test(maximum) ? "," : ".",
    );
    if (comments !== undefined && !row[comments]?.trim())
      row[comments] = results
        .map((each) => `${each.id}: ${each.points} of ${each.maxPoints}.`)
        .join(" ");
  }

  /** The filled file, a line on what was done, and a line for each who did not match. */
  fill(students: GradedStudent[]): { bytes: Buffer; summary: string; notices: string[] } {
    const { people, grade, title, maximum, identifying } = this.layout;
    const who = (row: string[]): string => tidy(row.slice(0, Math.min(2, identifying)).join(" · "));
    const matches = students.map((student) => this.rowsOf(student));
    const notices: string[] = [];
    let filled = 0;
    for (const [n, student] of students.entries()) {
      const [row, ...others] = matches[n];
      const rivals = students.filter(
        (other, k) => other !== student && matches[k].length === 1 && matches[k][0] === row,
      );
      const leave = (why: string): unknown =>
        notices.push(`Not in the gradebook: ${student.label} ${why}.`);
      if (!row) leave("did not match any row");
      else if (others.length > 0) leave(`could be ${matches[n].map(who).join(" or ")}`);
      else if (rivals.length > 0)
        leave(`matches the same row as ${rivals.map(({ label }) => label).join(", ")}`);
      else if (student.isRefused) leave("was refused, so that row is unchanged");
      else {
        const earlier = row[grade];
        this.write(row, student);
        filled++;
        if (/\d/.test(earlier ?? "") && numberIn(earlier) !== numberIn(row[grade]))
          notices.push(
            `In the gradebook, ${student.label} had ${tidy(earlier)}, and now has ${row[grade]}.`,
          );
      }
    }
    const unmatched = people.filter((row) => !matches.some((rows) => rows.includes(row)));
    notices.push(...unmatched.map((row) => `No submission matched the gradebook's ${who(row)}.`));
    for (const row of this.sheet.rows.filter((each) => each.length > 1))
      while (row.length <= grade) row.push("");
    const scale =
      numberIn(maximum) > 0
        ? `, out of ${numberIn(maximum)}`
        : ", with the points unscaled, as no maximum was found";
    return {
      bytes: this.sheet.toBytes(),
      summary: `${filled} of ${people.length} rows of "${tidy(title)}" filled${scale}`,
      notices,
    };
  }
}
