// The instructor's table of adjustments. We write it once, empty, and from then on only read it.
import { existsSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import { save } from "../../system/node/files.js";
import type { OutputFolder } from "../../system/node/output-folder.js";
import { readSheet } from "../../system/node/sheet.js";
import { Store } from "../../system/node/store.js";
import { tidy } from "../people.js";
import { numberIn } from "../platforms/layout.js";

export interface Penalty {
  amount: number;
  /** Of the points earned. Otherwise the amount is in points. */
  isPercent: boolean;
  isDaily: boolean;
}

export interface Adjustment {
  /** The file and the row, for messages. */
  where: string;
  /** A name, an id, a team, "late" or "everybody". */
  student: string;
  /** Without one, it concerns the total. */
  exercise?: string;
  set?: number;
  add?: number;
  penalty?: Penalty;
  comment?: string;
}

const VERSION = 1;
const TITLES = ["student", "exercise", "set", "add", "penalty", "comment"] as const;
const TEMPLATE = `statphys adjustments ${VERSION}${",".repeat(TITLES.length - 1)}\n${TITLES.join()}\n`;

type Cells = Record<(typeof TITLES)[number], string>;

function adjustmentOf(cells: Cells, where: string): Adjustment {
  function refuse(cause: string): never {
    throw new InputError(`${where}: ${cause}`);
  }
  function number(title: "set" | "add"): number | undefined {
    if (!cells[title]) return undefined;
    const [, sign = "", digits] = /^([+−–-])?(.*)$/.exec(cells[title]) ?? [];
    const value = (/[−–-]/.test(sign) ? -1 : 1) * numberIn(digits.replace(/^[.,]/, "0$&"));
    if (Number.isNaN(value) || (title === "set" && value < 0))
      refuse(`"${cells[title]}" cannot stand under "${title}". Write points, as in 7.5.`);
    return value;
  }
  function penalty(): Penalty | undefined {
    if (!cells.penalty) return undefined;
    const [, digits, percent, daily] =
      /^[−–-]?([\d.,]+) ?(%)?( ?(?:a|per|\/) ?day)?$/i.exec(cells.penalty) ?? [];
    const amount = numberIn(digits);
    if (Number.isNaN(amount) || (percent && amount > 100))
      refuse(
        `"${cells.penalty}" is no penalty. Write 10% of the points earned, 3 for points, or "10% a day".`,
      );
    if (cells.exercise)
      refuse("a penalty is for the whole work. Leave the exercise out, or add negative points.");
    if (daily && /^every(body|one)$/i.test(cells.student))
      refuse('a penalty by the day is for those who are late. Write "late".');
    return { amount, isPercent: Boolean(percent), isDaily: Boolean(daily) };
  }
  if (!cells.student) refuse('it names no student. Write a name, an id, "late" or "everybody".');
  if (cells.set && (cells.add || cells.penalty))
    refuse("a row either sets points or changes them. Leave add and penalty empty.");
  const { student, exercise, comment } = cells;
  return {
    where,
    student,
    exercise: exercise || undefined,
    set: number("set"),
    add: number("add"),
    penalty: penalty(),
    comment: comment || undefined,
  };
}

export function readAdjustments(file: string): Adjustment[] {
  const rows = readSheet(file, "a CSV of adjustments").rows.map((row) =>
    row.map((cell) => cell.replace(/[\s\p{Cc}]+/gu, " ").trim()),
  );
  const [, version] = /^statphys adjustments (\d+)/i.exec(rows[0]?.[0] ?? "") ?? [];
  if (Number(version) > VERSION)
    throw new InputError(`${file} is for a newer statphys. Update the checkout.`);
  const start = rows.findIndex((row) => row.some((cell) => cell.toLowerCase() === "student"));
  if (start < 0)
    throw new InputError(`${file} has no row of titles. It should be: ${TITLES.join()}`);
  const titles = rows[start].map((title) => title.toLowerCase());
  for (const [n, title] of titles.entries()) {
    if (title && !(TITLES as readonly string[]).includes(title))
      throw new InputError(`${file} has a column "${title}". ${suggest(title, TITLES)}`);
    if (title && titles.indexOf(title) < n)
      throw new InputError(`${file} has two columns "${title}". Keep one.`);
  }
  return rows.flatMap((row, n) => {
    if (n <= start || row.every((cell) => !cell)) return [];
    const where = `${file}, row ${n + 1}`;
    const stray = row.find((cell, k) => cell && !titles[k]);
    if (stray)
      throw new InputError(
        `${where}: "${tidy(stray)}" is in no column. Put a name or a comment with a comma into "quotation marks".`,
      );
    return adjustmentOf(
      Object.fromEntries(TITLES.map((title) => [title, row[titles.indexOf(title)] ?? ""])) as Cells,
      where,
    );
  });
}

/** The adjustments of an --out folder: its own adjustments.csv, or the file that it was last given. */
export class AdjustmentsFile {
  readonly file: string;
  private readonly memory: Store<string>;

  constructor(
    folder: OutputFolder,
    private readonly given?: string,
  ) {
    this.memory = new Store(folder.stateFile("adjustments.json"));
    const own = path.join(folder.root, "adjustments.csv");
    this.file = given ?? this.memory.read().get("file") ?? own;
    if (
      path.resolve(this.file) !== path.resolve(own) &&
      existsSync(own) &&
      readAdjustments(own).length > 0
    )
      throw new InputError(
        `Both ${this.file} and ${own} hold adjustments. Move the rows of the second into the first.`,
      );
  }

  /** For the exercises with these ids. Last week's rows must not pass for this week's. */
  read(ids: string[]): Adjustment[] {
    const memory = this.memory.read();
    if (this.given === undefined && !memory.has("file") && !existsSync(this.file)) return [];
    const adjustments = readAdjustments(this.file);
    const earlier = memory.get("exercises")?.split(",") ?? ids;
    if (
      this.given === undefined &&
      adjustments.length > 0 &&
      !earlier.some((id) => ids.includes(id))
    )
      throw new InputError(
        `${this.file} was last used for ${earlier.join(", ")}. Give each assignment an --out folder of its own, or name the file with --adjustments if it is meant for this one.`,
      );
    return adjustments;
  }

  /** After a run that has used them. */
  remember(ids: string[]): void {
    if (!existsSync(this.file)) save(this.file, TEMPLATE);
    this.memory.update((memory) => {
      memory.set("exercises", ids.join());
      if (this.given !== undefined) memory.set("file", path.resolve(this.given));
    });
  }
}
