// Canvas: "Download Submissions", the gradebook's export, and "Re-Upload Submissions".
import { InputError } from "../../../lib/core/errors.js";
import { zipOf } from "../../system/node/zip.js";
import { columnNamed, columns, numberIn, theOnly, type Layout } from "./layout.js";
import type { Claim, Feedback, Platform } from "./platform.js";

/** After the owner come the attachment's number and its name, or the word for a typed text or a link. */
const UPLOAD = String.raw`_(?:(?<attachment>[1-9]\d*)_(?<file>.+)|(?<entry>(?:text|link)\.html))$`;
const ANONYMOUS = new RegExp(String.raw`^(?<late>LATE_)?(?<name>anon_[a-zA-Z\d]{5})${UPLOAD}`);
/** A team has its own name, with the number of one member. */
const NAMED = new RegExp(String.raw`^(?<name>.+?)(?<late>[_-]late)?_(?<id>[1-9]\d*)${UPLOAD}`, "i");
/** "team_1_12_345_a.ts" is read like this only if its numbers rise, as a user's and an attachment's do. */
const NUMBERED = new RegExp(
  String.raw`^(?<name>.+?_\d\d?)(?<late>_late)?_(?<id>[1-9]\d*)${UPLOAD}`,
  "i",
);

type Upload = Partial<Record<"late" | "id" | "attachment" | "file" | "entry", string>> & {
  name: string;
};

function parse(text: string): Upload | undefined {
  const [anonymous, numbered, named] = [ANONYMOUS, NUMBERED, NAMED].map(
    (form) => form.exec(text)?.groups as Upload | undefined,
  );
  const isNumbered = numbered && !(Number(numbered.attachment) <= Number(numbered.id));
  return anonymous ?? (isNumbered ? numbered : named);
}

/** People name files alike, as in "sheet_5_2026_ada.zip". But in Canvas each number stands for one thing. */
function isDownload(uploads: Upload[], isArchive: (upload: Upload) => boolean): boolean {
  const isUnique = (number: "id" | "attachment", thing: "name" | "file"): boolean => {
    const things = new Map(uploads.map((upload) => [upload[number], upload[thing]]));
    return uploads.every(
      (upload) => !upload[number] || things.get(upload[number]) === upload[thing],
    );
  };
  const isOneUser = new Set(uploads.map(({ id, name }) => id ?? name)).size === 1;
  // One user alone cannot be told from a shared prefix, if there are several works.
  const isSeveral =
    uploads.filter(isArchive).length > 1 ||
    new Set(uploads.map(({ file }) => file)).size < uploads.length;
  return isUnique("id", "name") && isUnique("attachment", "file") && !(isOneUser && isSeveral);
}

/** The download is flat. A folder with such a name is one of its zips. */
function claims(paths: string[][]): (Claim | undefined)[] {
  const uploads = new Map(paths.map(([top]) => [top, parse(top)]));
  const archives = new Set(
    paths.filter((parts) => parts.length > 1).map(([top]) => uploads.get(top)),
  );
  const all = [...uploads.values()].filter((upload) => upload !== undefined);
  if (!isDownload(all, (upload) => archives.has(upload))) return [];
  return paths.map(([top, ...below]) => {
    const upload = uploads.get(top);
    if (!upload) return undefined;
    const { name, id, late, file, entry = "" } = upload;
    return {
      key: id ?? name,
      name,
      id,
      isAnonymous: !id,
      isLate: Boolean(late),
      parts: [file ?? entry, ...below],
    };
  });
}

/** The name in one or two columns, ID, …, Section, then notes and assignments, and then totals that are read only. */
function layout(titles: string[], rows: string[][], column?: string): Layout | undefined {
  const titled = [1, 2].find((n) => titles[n]?.trim().toUpperCase() === "ID");
  const isCanvas =
    titles.some(
      (title) => /\bSIS\b/.test(title) || (titled !== undefined && title.trim() === "Section"),
    ) || rows.some(([first]) => /^\s*points possible/i.test(first));
  if (!isCanvas) return undefined;
  const accounts = titled ?? 1;
  const possible = rows.find((row) => !row[accounts]?.trim() && row[0].trim());
  const isId = (n: number): boolean => /\bSIS\b|^Integration ID$/i.test(titles[n].trim());
  const ids = columns(accounts + 1, Math.min(8, titles.length)).filter(isId);
  const others = columns(Math.max(accounts, ...ids) + 1, titles.length).filter(
    (n) =>
      !/^(|Root Account|Section)$/i.test(titles[n].trim()) &&
      !/^\(|Score$|Points$|Grade$/.test(possible?.[n]?.trim() || titles[n]),
  );
  const numbered = others.filter((n) => / \(\d+\)$/.test(titles[n].trim()));
  // With a row of maxima, a column that has none holds the teacher's notes.
  const assignments =
    numbered.length > 0 ? numbered : others.filter((n) => !possible || possible[n]?.trim());
  if (column === undefined && assignments.length === 0)
    assignments.push(titles.push("statphys") - 1); // Canvas offers to create it
  const grade = column === undefined ? theOnly(titles, assignments) : columnNamed(titles, column);
  const maximum = possible?.[grade];
  if (maximum?.trim() && Number.isNaN(numberIn(maximum))) {
    throw new InputError(
      `The gradebook gives "${titles[grade]}" the maximum "${maximum}", which is no number. Correct it, or choose another --column.`,
    );
  }
  const people = rows.filter((row) => row[accounts]?.trim());
  return {
    people,
    accounts,
    names: columns(0, accounts),
    ids,
    teams: [],
    grade,
    title: titles[grade],
    maximum,
  };
}

/** It must bear an attachment's number, and the student gets it under that one's name. So it is of that type too. */
async function feedbackFile(
  uploads: string[],
  { html, text }: Feedback,
): Promise<[string, string | Buffer] | undefined> {
  const attachments = uploads.filter((upload) => parse(upload)?.attachment);
  const zip = attachments.find((upload) => /\.zip$/i.test(upload));
  if (zip) return [zip, await zipOf([["feedback.html", html]])];
  const script = attachments.find((upload) => /\.([jt]s|txt)$/i.test(upload)) ?? attachments.at(0);
  return script === undefined ? undefined : [script, `${text.replace(/^/gm, "// ")}\n`];
}

export const canvas: Platform = {
  name: "Canvas",
  claims,
  layout,
  feedbackFile,
  teamsUseMembersNumber: true,
};
