import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { IDENTITY_FILE, readIdentity, tidy, type Identity } from "./identity.js";
import { MANIFEST } from "../handout/manifest.js";
import { isInside } from "../../system/node/paths.js";
import { decodeText, messageOf } from "../../system/text.js";
import { openZip, type Entry } from "../../system/node/zip.js";
import { bundlesOf, type Account, type Bundle } from "./bundles.js";
import { entriesOfFolder, pathOf, withZipsOpened } from "./entries.js";

export interface SourceFile {
  parts: string[];
  text: string;
}

export interface Student {
  /** No two of a class have the same. */
  label: string;
  name: string;
  account?: Account;
  /** What the student told `statphys submit`. */
  identity?: Identity;
  files: SourceFile[];
  /** For the instructor and the student to read. */
  notes: string[];
  /** Nothing of it was graded; a note says why. */
  isRefused?: boolean;
}

const MOST_KILOBYTES = 200;
const MOST_IN_CLASS = 1_000_000;

/** Leaves out the package in a whole course folder, whose files have names like those of answers. */
function withoutKit(entries: Entry[]): Entry[] {
  const kits = entries
    .map(pathOf)
    .filter((file) => `/${file}`.endsWith(`/${MANIFEST}`))
    .map((file) => `${path.posix.dirname(file)}/`);
  return entries.filter((entry) => !kits.some((kit) => pathOf(entry).startsWith(kit)));
}

/** Reads what could be answers. Whatever is wrong with it costs this student alone. */
export async function readStudent(bundle: Bundle, areZipped = false): Promise<Student> {
  const { name, account, isLate, isProvisional } = bundle;
  const student: Student = {
    label: "",
    name: tidy(name),
    account,
    files: [],
    notes: isLate ? ["Canvas marks it as late."] : [],
  };
  try {
    for (const entry of withoutKit(await withZipsOpened(bundle.entries, areZipped))) {
      const file = pathOf(entry);
      const isIdentity = entry.parts.at(-1) === IDENTITY_FILE;
      if (/\.(rar|7z|tgz|tar|gz)$/i.test(file))
        student.notes.push(`${file} was not opened. Unpack it, or ask for a zip.`);
      if (!isIdentity && !/(?<!\.(check|hidden|mistakes|test|d))\.ts(\.txt)?$/i.test(file))
        continue;
      if (entry.isLink) student.notes.push(`${file} is a link, and was not followed.`);
      else if (entry.size > 1000 * MOST_KILOBYTES)
        student.notes.push(`${file} is over ${MOST_KILOBYTES} kB, and was not read.`);
      else if (isIdentity) student.identity ??= readIdentity(await entry.read());
      else
        student.files.push({
          parts: entry.parts,
          text: decodeText(await entry.read()).replace(/\r\n?/g, "\n"),
        });
    }
  } catch (error) {
    if (!(error instanceof InputError) && !(error instanceof Error && "syscall" in error))
      throw error;
    return {
      ...student,
      files: [],
      notes: [`Refused: ${tidy(messageOf(error))}`],
      isRefused: true,
    };
  }
  return isProvisional && student.identity ? { ...student, name: student.identity.name } : student;
}

/** Two zips from one student are one student's work. Two students with one name get their ids. */
function labelled(students: Student[]): Student[] {
  const merged = new Map<string, Student>();
  for (const [n, student] of students.entries()) {
    const { account, identity, name } = student;
    const key = JSON.stringify(account ?? (identity?.name === name ? identity : n));
    const same = merged.get(key);
    same?.files.push(...student.files);
    same?.notes.push(...student.notes);
    if (!same) merged.set(key, student);
  }
  const all = [...merged.values()];
  const taken = new Set<string>();
  for (const student of all) {
    const id = student.account?.id ?? student.identity?.id;
    const hasNamesake = all.some((other) => other !== student && other.name === student.name);
    const label = hasNamesake && id ? `${student.name} (${id})` : student.name;
    student.label = label;
    for (let n = 2; taken.has(student.label); n++) student.label = `${label} (${n})`;
    taken.add(student.label);
  }
  return all.sort((a, b) => a.label.localeCompare(b.label, "en"));
}

/** The students in a folder or a zip, and the files that are nobody's. `out` is not searched. */
export async function readClass(
  input: string,
  out: string,
  lectures: string[],
): Promise<{ students: Student[]; strays: string[] }> {
  if (!existsSync(input))
    throw new InputError(
      `There is no ${input}. Give the folder or the zip that holds the submissions.`,
    );
  if (isInside(out, input))
    throw new InputError(`${out} holds the submissions. Give --out a folder of its own.`);
  const zip = statSync(input).isDirectory()
    ? undefined
    : await openZip(input, input, MOST_IN_CLASS);
  try {
    const name = path.basename(path.resolve(input)).replace(/\.zip$/i, "");
    const { bundles, strays } = bundlesOf(
      zip?.entries ?? entriesOfFolder(input, out),
      name,
      lectures,
    );
    if (bundles.length === 0)
      throw new InputError(
        `${input} holds no submissions. It should have a folder or a zip for each student, or be a download from Moodle or Canvas.`,
      );
    const students: Student[] = [];
    for (const bundle of bundles) students.push(await readStudent(bundle, zip !== undefined));
    return { students: labelled(students), strays: strays.map(tidy) };
  } finally {
    zip?.close();
  }
}
