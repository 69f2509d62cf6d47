// The parts of an exported gradebook. Titles come in every language, so they are found by their shape.
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";

export interface Layout {
  /** The rows that are students. */
  people: string[][];
  /** The column with the platform's own number for each. */
  accounts?: number;
  /** The columns with a student's name, or its parts. */
  names: number[];
  /** Those that may hold a student id, a login or an address. */
  ids: number[];
  /** Those that may hold the name of a student's team. */
  teams: number[];
  /** The column to fill, and its title. */
  grade: number;
  title: string;
  /** What a full grade is, as it is written there. */
  maximum?: string;
  /** The platform takes no grade above it. */
  isCapped?: boolean;
  /** The column for feedback. */
  comments?: number;
  /** What the platform says of a row. */
  standing?(row: string[]): Standing;
}

export interface Lateness {
  /** In the platform's words, if it has any. */
  by?: string;
  /** Days begun, if known. */
  days?: number;
}

export interface Standing {
  late?: Lateness;
  isDraft?: boolean;
  isLocked?: boolean;
}

export const TEAM_TITLE = /^\s*(group|team|gruppe|groupe|grupo|gruppo|groep)s?([ _]name)?\s*$/i;

const PERSONAL_TITLE =
  /name|nom|student|first|last|user|login|mail|matri|kennung|id\b|\b(no|nr|number|nummer)\b/i;

/** The whole numbers from `first` up to, but without, `end`. */
export const columns = (first: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - first) }, (_, n) => first + n);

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

export function columnNamed(titles: string[], wanted: string): number {
  const plain = (title: string): string => title.trim().toLowerCase();
  const found = [plain, (title: string): string => plain(title).replace(/ \(\d+\)$/, "")]
    .map((form) => [...titles.keys()].filter((n) => form(titles[n]) === plain(wanted)))
    .find((some) => some.length > 0);
  if (found?.length === 1) return found[0];
  throw new InputError(
    `The gradebook has no single column "${wanted}". ${suggest(wanted, titles)}`,
  );
}

export function theOnly(titles: string[], found: number[]): number {
  if (found.length === 1) return found[0];
  const choice = (found.length > 0 ? found.map((n) => titles[n]) : titles).map(
    (title) => `"${title}"`,
  );
  throw new InputError(
    `Say with --column which column of the gradebook to fill: ${choice.join(", ")}.`,
  );
}

/** Any table of no known platform, and the export of a whole Moodle course, whose items are called "Assignment: …". */
export function plainLayout(titles: string[], rows: string[][], column?: string): Layout {
  const items = [...titles.keys()].filter((n) => titles[n].includes(": "));
  const empty = [...titles.keys()].filter((n) =>
    rows.every((row) => /^[\s-]*$/.test(row[n] ?? "")),
  );
  const grade =
    column === undefined
      ? theOnly(titles, items.length > 0 ? items : empty)
      : columnNamed(titles, column);
  if (/\((percentage|letter|prozent|note)\)\s*$/i.test(titles[grade]))
    throw new InputError(
      `"${titles[grade]}" does not hold points. Export the grades as real numbers, and name that --column.`,
    );
  const ids = columns(0, Math.min(grade, ...items));
  const teams = ids.filter((n) => TEAM_TITLE.test(titles[n]));
  // The other columns may hold earlier points, which must not pass for ids.
  const personal = ids.filter(
    (n) => !teams.includes(n) && (n === 0 || PERSONAL_TITLE.test(titles[n])),
  );
  const named = personal.filter(
    (n) => /name|nom/i.test(titles[n]) && !/user|login|benutzer|anmelde/i.test(titles[n]),
  );
  const names = named.length > 0 ? named : personal.slice(0, 2);
  return { people: rows, names, ids: personal, teams, grade, title: titles[grade] };
}
