// Moodle's assignment: "Download all submissions", the offline grading worksheet, and the zip of feedback files.
import { InputError } from "../../../lib/core/errors.js";
import {
  columnNamed,
  columns,
  numberIn,
  type Lateness,
  type Layout,
  type Standing,
} from "./layout.js";
import type { Claim, Platform } from "./platform.js";

/**
 * A folder, or the start of a file's name. The number is a participant's or, from Moodle 4.1 on, a team's.
 * Those in no team have none. Before 4.1, each member has a copy, as "Team A-Ada Lovelace_11_…".
 */
const UPLOAD = /^((.+?)(?:_(\d+))?)_assignsubmission_[a-z]+_?(.*)$/;

/** "Participant 123", in any language. */
const PARTICIPANT = /^\s*\p{L}\D*\d+\s*$/u;

function claims(paths: string[][]): (Claim | undefined)[] {
  const found = paths.map(([top, ...below]) => {
    const [, key, name, id, file] = UPLOAD.exec(top) ?? [];
    return key ? { key, name, id, parts: [file, ...below].filter(Boolean) } : undefined;
  });
  // Blind marking calls everybody "Participant".
  const [keys, names] = (["key", "name"] as const).map(
    (field) => new Set(found.flatMap((claim) => claim?.[field] ?? [])),
  );
  const isShared = keys.size > 1 && names.size === 1 && !/\s/.test([...names][0]);
  return found.map(
    (claim) =>
      claim && {
        ...claim,
        isAnonymous: isShared || /(^|-)(participant|teilnehmer\S*)$/i.test(claim.name),
      },
  );
}

const DAY = /^(day|tag|jour|d[ií]a|giorn|dag)/i;
const LESS_THAN_A_DAY = /^(hour|stunde|heure|hora|or[ae]|uu?r|min|se[ckg])/i;

/** The status has parts, as in "Submitted for grading - 2 days 3 hours late". Dates come after a colon. */
function latenessIn(status: string): Lateness | undefined {
  const by = status
    .split(/\s[-–—]\s/)
    .at(1)
    ?.trim();
  if (!by || !/\d/.test(by) || by.includes(":")) return undefined;
  const spans = Array.from(by.matchAll(/(\d+)\s*(\p{L}*)/gu), ([, count, unit]) =>
    DAY.test(unit) ? Number(count) : LESS_THAN_A_DAY.test(unit) ? 0.1 : NaN,
  );
  return { by, days: Math.ceil(spans.reduce((sum, days) => sum + days)) || undefined };
}

/** Identifier, name, ids, status, team, marker, grade, maximum, …, feedback. Blind marking has no name or ids. */
function layout(titles: string[], all: string[][], column?: string): Layout | undefined {
  // Somebody may have added a row of totals.
  const isCertain = all.some(([first]) => /^\s*(participant|teilnehmer)/i.test(first));
  const rows = all.filter(([first]) => PARTICIPANT.test(first));
  if (rows.length === 0 || (rows.length < all.length && !isCertain)) return undefined;
  const isCommon = (n: number): boolean => n > 1 && rows.every((row) => row[n] === rows[0][n]);
  if (
    titles.some(
      (title, n) =>
        isCommon(n) && /^(scale|skala|bewertungsskala|barème|escala)$/i.test(title.trim()),
    )
  )
    throw new InputError(
      "This assignment is graded on a scale. Give it a maximum in points, and export the worksheet again.",
    );
  const isMaximum = (n: number): boolean =>
    n > 1 &&
    rows.every((row) => numberIn(row[n]) > 0 && numberIn(row[n]) === numberIn(rows[0][n])) &&
    rows.some((row) => !row[n - 1].trim() || numberIn(row[n - 1]) >= 0);
  const maximum = [...titles.keys()].findLast(isMaximum);
  if (maximum === undefined && isCertain)
    throw new InputError(
      "The worksheet does not have one maximum grade in all its rows. Export it again.",
    );
  if (maximum === undefined || !(isCertain || /max|bestwert/i.test(titles[maximum])))
    return undefined;

  const grade = column === undefined ? maximum - 1 : columnNamed(titles, column);
  const comments = titles.findLastIndex((title) => /feedback|comm?ent|komment/i.test(title));
  const status = titles.findIndex((title) => /^\s*(stat(us|ut|o)|estado)\s*$/i.test(title));
  const changeable = titles.findIndex((title) =>
    /can be changed|geändert werden|être modifi/i.test(title),
  );
  const ids = columns(1, status > 0 ? status : maximum - 1);
  const standing = (row: string[]): Standing => ({
    late: latenessIn(row[status] ?? ""),
    isDraft: /^(draft|entwurf|brouillon|borrador)/i.test(row[status] ?? ""),
    isLocked: /^n/i.test(row[changeable] ?? ""),
  });
  return {
    people: rows,
    accounts: 0,
    names: ids.slice(0, 1),
    ids,
    teams: columns(Math.max(status, 1) + 1, maximum - 1),
    grade,
    title: titles[grade],
    maximum: rows[0][maximum],
    isCapped: true,
    comments: comments > maximum ? comments : undefined,
    standing,
  };
}

export const moodle: Platform = {
  name: "Moodle",
  claims,
  layout,
  spell: (name) =>
    name
      .replaceAll("_", " ")
      .replace(/&?amp;|[&<>"`|':\\/*?]/g, "")
      .replace(/\s+/g, " ")
      .trim(),
  // Every version reads its own folder names back, and older ones need the last underscore.
  feedbackFile([upload], { html }) {
    const [, key, , id] = UPLOAD.exec(upload) ?? [];
    return Promise.resolve(id ? [`${key}_assignsubmission_file_/feedback.html`, html] : undefined);
  },
};
