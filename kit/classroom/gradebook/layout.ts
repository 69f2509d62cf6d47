// Finds the parts of an exported gradebook. Titles come in every language, so it goes by their shape.
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import type { Account } from "../submissions/bundles.js";

export interface Layout {
  /** The rows that are students. */
  people: string[][];
  /** The column with the platform's own number for each. */
  accounts?: { platform: Account["platform"]; column: number };
  /** The columns before this one say who a student is. */
  identifying: number;
  /** The column to fill, and its title. */
  grade: number;
  title: string;
  /** What a full grade is, as it is written there. */
  maximum?: string;
  /** Moodle's column for feedback. */
  comments?: number;
}

/** Also with a decimal comma, or as 1,000.00 or 1 000. NaN if there is none. */
export function numberIn(cell = ""): number {
  const text = cell.normalize("NFKC").trim();
  const [, mark] =
    /^\d{1,3}([ '’])\d{3}([.,]\d+)?$/.exec(text) ??
    /^\d{1,3}([.,])\d{3}(?!\1)[.,]\d+$/.exec(text) ??
    [];
  const plain = (mark ? text.replace(mark, "") : text).replace(",", ".");
  return /^\d+(\.\d+)?(e[+-]?\d\d?)?$/i.test(plain) ? Number(plain) : NaN;
}

/** "Participant 123", in any language. */
const PARTICIPANT = /^\s*\p{L}\D*\d+\s*$/u;

function columnNamed(titles: string[], wanted: string): number {
  const plain = (title: string): string => title.trim().toLowerCase();
  const found = [plain, (title: string): string => plain(title).replace(/ \(\d+\)$/, "")]
    .map((form) => [...titles.keys()].filter((n) => form(titles[n]) === plain(wanted)))
    .find((columns) => columns.length > 0);
  if (found?.length === 1) return found[0];
  throw new InputError(
    `The gradebook has no single column "${wanted}". ${suggest(wanted, titles)}`,
  );
}

function theOnly(titles: string[], columns: number[]): number {
  if (columns.length === 1) return columns[0];
  const choice = (columns.length > 0 ? columns.map((n) => titles[n]) : titles).map(
    (title) => `"${title}"`,
  );
  throw new InputError(
    `Say with --column which column of the gradebook to fill: ${choice.join(", ")}.`,
  );
}

/** The offline worksheet: the grade stands before the last column that has one number in every row. */
function moodle(titles: string[], rows: string[][], column?: string): Layout | undefined {
  const isMaximum = (n: number): boolean =>
    n > 1 &&
    rows.every(
      (row) =>
        numberIn(row[n]) > 0 &&
        numberIn(row[n]) === numberIn(rows[0][n]) &&
        (!row[n - 1].trim() || numberIn(row[n - 1]) >= 0),
    );
  const maximum = [...titles.keys()].findLast(isMaximum);
  if (maximum === undefined || !rows.every(([first]) => PARTICIPANT.test(first))) return undefined;
  const grade = column === undefined ? maximum - 1 : columnNamed(titles, column);
  const comments = titles.findLastIndex((title) => /feedback|comm?ent|komment/i.test(title));
  return {
    people: rows,
    accounts: { platform: "moodle", column: 0 },
    identifying: maximum - 1,
    grade,
    title: titles[grade],
    maximum: rows[0][maximum],
    comments: comments > maximum ? comments : undefined,
  };
}

/** Student, ID, …, Section, then the assignments, and then totals that are read only. */
function canvas(titles: string[], rows: string[][], column?: string): Layout | undefined {
  if (titles[1]?.trim().toUpperCase() !== "ID" && !titles.some((title) => /\bSIS\b/.test(title)))
    return undefined;
  const possible = rows.find((row) => !row[1]?.trim() && row[0].trim());
  const identifying =
    1 +
    titles.findLastIndex(
      (title, n) =>
        n < 2 || (n < 7 && /\bSIS\b|^(Integration ID|Root Account|Section)$/i.test(title.trim())),
    );
  const others = [...titles.keys()].filter(
    (n) =>
      n >= identifying &&
      titles[n].trim() &&
      !/^\(|Score$|Points$|Grade$/.test(possible?.[n]?.trim() || titles[n]),
  );
  const numbered = others.filter((n) => / \(\d+\)$/.test(titles[n].trim()));
  if (column === undefined && others.length === 0) others.push(titles.push("statphys") - 1); // Canvas offers to create it
  const grade =
    column === undefined
      ? theOnly(titles, numbered.length > 0 ? numbered : others)
      : columnNamed(titles, column);
  const maximum = possible?.[grade];
  if (maximum?.trim() && Number.isNaN(numberIn(maximum))) {
    throw new InputError(
      `The gradebook gives "${titles[grade]}" the maximum "${maximum}", which is no number. Correct it, or choose another --column.`,
    );
  }
  const people = rows.filter((row) => row[1]?.trim());
  return {
    people,
    accounts: { platform: "canvas", column: 1 },
    identifying,
    grade,
    title: titles[grade],
    maximum,
  };
}

/** Any other table, such as the export of a whole Moodle course, whose items are called "Assignment: …". */
function other(titles: string[], rows: string[][], column?: string): Layout {
  const items = [...titles.keys()].filter((n) => titles[n].includes(": "));
  const empty = [...titles.keys()].filter((n) =>
    rows.every((row) => /^[\s-]*$/.test(row[n] ?? "")),
  );
  const grade =
    column === undefined
      ? theOnly(titles, items.length > 0 ? items : empty)
      : columnNamed(titles, column);
  return { people: rows, identifying: Math.min(grade, ...items), grade, title: titles[grade] };
}

/** `column` is the title of the one to fill. */
export function layoutOf(all: string[][], column?: string): Layout {
  // A title above the table, or an empty line, has one cell at most.
  const [titles, ...rows] = all.filter((row) => row.filter((cell) => cell.trim()).length > 1);
  if (rows.length === 0)
    throw new InputError(
      "The gradebook has no table of students. Give the CSV that Moodle or Canvas exports.",
    );
  return (
    moodle(titles, rows, column) ?? canvas(titles, rows, column) ?? other(titles, rows, column)
  );
}
