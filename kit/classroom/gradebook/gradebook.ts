import { InputError } from "../../../lib/core/errors.js";
import { sumOf, type Points } from "../../checker/results.js";
import { readSheet, tableOf, type Sheet } from "../../system/node/sheet.js";
import type { Grade } from "../adjustments/adjust.js";
import { tidy } from "../people.js";
import { PLATFORMS } from "../platforms/index.js";
import { numberIn, plainLayout, type Layout } from "../platforms/layout.js";
import type { Ledger } from "./ledger.js";
import { Roster, type Row } from "./roster.js";

/** How our comment gives the points of the exercises. */
const POINTS = /\d\d\/[\w-]+: ([\d.]+) of ([\d.]+)\./g;
const ALL_POINTS = new RegExp(`${POINTS.source}( ${POINTS.source})*`);

export interface FillOptions {
  ledger: Ledger;
  /** Also replace numbers that we did not write. */
  overwrite?: boolean;
}

export interface Filled {
  bytes: Buffer;
  summary: string;
  /** A line for each cell that was left alone, or replaced. */
  notices: string[];
}

/** The instructor's own export from a platform. Only the cells of the grade and the comment change. */
export class Gradebook {
  readonly roster: Roster;
  private readonly sheet: Sheet;
  private readonly layout: Layout;

  /** `column` is the title of the one to fill. */
  constructor(file: string, column?: string) {
    this.sheet = readSheet(file, "the gradebook that Moodle or Canvas exports, as CSV");
    const [titles, ...rows] = tableOf(this.sheet);
    if (rows.length === 0)
      throw new InputError(
        "The gradebook has no table of students. Give the CSV that Moodle or Canvas exports.",
      );
    let layout: Layout | undefined;
    const platform = PLATFORMS.find((each) => (layout = each.layout?.(titles, rows, column)));
    this.layout = layout ?? plainLayout(titles, rows, column);
    this.roster = new Roster(this.layout, platform);
  }

  private scaled({ points, maxPoints }: Points): number {
    const maximum = numberIn(this.layout.maximum);
    const share = Math.min(points / maxPoints, this.layout.isCapped ? 1 : Infinity);
    return Math.round(100 * (maximum > 0 ? share * maximum : points)) / 100;
  }

  private keyOf(row: Row): string {
    return `${this.layout.title} ${this.roster.keyOf(row)}`;
  }

  /** By the ledger, or else by a comment of ours that gives just this grade. */
  private isOurs(row: Row, { label }: Grade, ledger: Ledger): boolean {
    const shown = numberIn(row[this.layout.grade]);
    const written = ledger.of(this.keyOf(row));
    if (written.length > 0) return written.some(({ grade }) => grade === shown);
    const parts = [...(row[this.layout.comments ?? -1] ?? "").matchAll(POINTS)];
    const commented =
      parts.length > 0
        ? sumOf(
            parts.map(([, points, most]) => ({ points: Number(points), maxPoints: Number(most) })),
          )
        : undefined;
    return [commented, ledger.earlierPoints(label)].some(
      (points) => points && this.scaled(points) === shown,
    );
  }

  /** Why a cell must stay as it is, if it must. */
  private objection(
    row: Row,
    grade: Grade,
    { ledger, overwrite }: FillOptions,
  ): string | undefined {
    const cell = tidy(row[this.layout.grade] ?? "");
    if (this.layout.standing?.(row).isLocked) return "the platform has locked it";
    if (/^-?$/.test(cell) || numberIn(cell) === this.scaled(grade)) return undefined;
    if (Number.isNaN(numberIn(cell.replace(/^-/, "")))) return `it says "${cell}"`;
    if (overwrite || grade.isSet || this.isOurs(row, grade, ledger)) return undefined;
    return `its ${cell} is not ours, and may have been set by hand. The work earns ${this.scaled(grade)}; --overwrite writes that`;
  }

  /** Ours takes the place of our last one. What the instructor has typed there stays. */
  private comment(
    row: Row,
    column: number,
    ours: string,
    { comments }: Grade,
    ledger: Ledger,
  ): string {
    const cell = row[column] ?? "";
    const known = ledger
      .of(this.keyOf(row))
      .map(({ comment }) => comment)
      .filter((comment) => cell.includes(comment));
    const last = known.sort((a, b) => b.length - a.length).at(0) ?? ALL_POINTS.exec(cell)?.[0];
    if (last !== undefined) return cell.replace(last, () => ours);
    return !cell.trim() ? ours : comments.length > 0 ? `${cell} ${ours}` : cell;
  }

  private write(row: Row, grade: Grade, ledger: Ledger): void {
    const { grade: column, maximum = "", comments } = this.layout;
    const [shown, value] = [numberIn(row[column]), this.scaled(grade)];
    const points = grade.results.map((each) => `${each.id}: ${each.points} of ${each.maxPoints}.`);
    const comment = [...points, ...grade.comments].join(" ");
    while (row.length < column) row.push("");
    if (shown !== value)
      row[column] = String(value).replace(".", /,\d+\s*$/.test(maximum) ? "," : ".");
    if (comments !== undefined) row[comments] = this.comment(row, comments, comment, grade, ledger);
    ledger.add(this.keyOf(row), { grade: value, comment }, shown);
  }

  fill(grades: Grade[], options: FillOptions): Filled {
    const { people, grade: column, title, maximum } = this.layout;
    const notices: string[] = [];
    let filled = 0;
    for (const grade of grades) {
      const { label, rows, why, doubts } = grade;
      if (why) notices.push(`Not in the gradebook: ${label} ${why}.`);
      else if (doubts.length > 0)
        notices.push(
          `Not in the gradebook: ${label} is unchanged, since ${doubts.join(", and ")}.`,
        );
      for (const row of why || doubts.length > 0 ? [] : rows) {
        const who = rows.length > 1 ? `${this.roster.who(row)} (${label})` : label;
        const [earlier, objection] = [row[column] ?? "", this.objection(row, grade, options)];
        if (objection)
          notices.push(`In the gradebook, the cell of ${who} is unchanged: ${objection}.`);
        if (objection) continue;
        this.write(row, grade, options.ledger);
        filled++;
        if (/\d/.test(earlier) && earlier !== row[column])
          notices.push(
            `In the gradebook, ${who} had ${tidy(earlier)}, and now has ${row[column]}.`,
          );
      }
    }
    const unmatched = people.filter((row) => !grades.some(({ rows }) => rows.includes(row)));
    notices.push(
      ...unmatched.map((row) => `No submission matched the gradebook's ${this.roster.who(row)}.`),
    );
    for (const row of this.sheet.rows.filter((each) => each.length > 1))
      while (row.length <= column) row.push("");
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

  /** As it was exported. */
  untouched(doubt: string): Filled {
    return {
      bytes: this.sheet.toBytes(),
      summary: "no row filled",
      notices: [`The gradebook is unchanged. ${doubt}`],
    };
  }
}
