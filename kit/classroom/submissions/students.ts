import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { isInside } from "../../system/node/paths.js";
import { openZip } from "../../system/node/zip.js";
import { isAlike, tidy, type Person } from "../people.js";
import type { Bundle } from "./bundle.js";
import { entriesOfFolder, pathOf } from "./entries.js";
import type { AnswerFinder } from "./find-answers.js";
import { looksPersonal, ownWords } from "./folder-names.js";
import type { Clues } from "./holds-people.js";
import { readFiles } from "./read-files.js";
import { sortClass } from "./sort-class.js";

/** A student or a team, with what was handed in. */
export interface Student extends Bundle {
  /** No two of a class have the same. */
  label: string;
  /** What was told to `statphys submit`, for each different zip. */
  identities: Person[];
  /** For the instructor and the student to read. */
  notes: string[];
  /** Nothing of it was graded; a note says why. */
  isRefused: boolean;
}

const MOST_IN_CLASS = 1_000_000;

/** Whatever is wrong with a bundle costs this student alone. */
export function studentOf(bundle: Bundle): Student {
  const refusal = bundle.files.find((file) => file.refusal)?.refusal;
  const files = refusal ? [] : bundle.files;
  const found = files.flatMap(({ identity }) => identity ?? []);
  const identities = [
    ...new Map(found.map((identity) => [JSON.stringify(identity), identity])).values(),
  ];
  const notes = refusal
    ? [`Refused: ${refusal}`]
    : files.flatMap((file) => (file.unread ? `${pathOf(file)} ${file.unread}` : []));
  const name = tidy(bundle.name);
  return {
    ...bundle,
    name,
    label: name,
    files,
    identities,
    notes: notes.map(tidy),
    isRefused: Boolean(refusal),
  };
}

/**
 * A zip goes by the name inside it, and several are one student's, if nothing in their file names speaks
 * against it. But "Emmy Noether.zip" does not become Ada's, only because Emmy has copied Ada's folder.
 */
function withZipsNamed(students: Student[], clues: Clues, notices: string[]): Student[] {
  const zips = students.flatMap((student) => {
    const [identity] = student.identities;
    if (!student.isProvisional || !identity) return [];
    const others = ownWords(student.name, [identity.name, identity.id, ...clues.courseNames]);
    return {
      student,
      identity,
      key: JSON.stringify(identity),
      others: isAlike(student.name, identity.name) ? "" : others,
    };
  });
  const [first, merged] = [new Map<string, Student>(), new Set<Student>()];
  for (const { student, identity, key, others } of zips) {
    if (others) {
      const hasRival = zips.some((each) => each.key === key && each.others !== others);
      if (
        hasRival ||
        clues.enrolled(others) ||
        (looksPersonal(student.name) && others.includes(" "))
      )
        continue;
      notices.push(
        `${student.name}.zip was taken for the work of ${identity.name}, whose name is inside.`,
      );
    }
    const earlier = first.get(key);
    first.set(key, earlier ?? Object.assign(student, { name: identity.name }));
    earlier?.files.push(...student.files);
    earlier?.notes.push(...student.notes);
    if (earlier) merged.add(student);
  }
  return students.filter((student) => !merged.has(student));
}

/** Two students with one name get their ids. */
function labelled(students: Student[]): Student[] {
  const taken = new Set<string>();
  for (const student of students) {
    const id = student.account ? student.account.id : student.identities.at(0)?.id;
    const hasNamesake = students.some((other) => other !== student && other.name === student.name);
    const label = hasNamesake && id ? `${student.name} (${id})` : student.name;
    student.label = label;
    for (let n = 2; taken.has(student.label); n++) student.label = `${label} (${n})`;
    taken.add(student.label);
  }
  return students.sort((a, b) => a.label.localeCompare(b.label, "en"));
}

/** The students in a folder or a zip, and what the instructor should know of its layout. `out` is not searched. */
export async function readClass(
  input: string,
  out: string,
  finder: AnswerFinder,
  roster?: Pick<Clues, "enrolled">,
): Promise<{ students: Student[]; notices: string[] }> {
  if (!existsSync(input))
    throw new InputError(
      `There is no ${input}. Give the folder or the zip that holds the submissions.`,
    );
  if (isInside(out, input))
    throw new InputError(`${out} holds the submissions. Give --out a folder of its own.`);
  const zip = statSync(input).isDirectory()
    ? undefined
    : await openZip(input, input, MOST_IN_CLASS);
  const files = await readFiles(zip?.entries ?? entriesOfFolder(input, out)).finally(() =>
    zip?.close(),
  );
  const name = path.basename(path.resolve(input)).replace(/\.zip$/i, "");
  const clues: Clues = {
    courseNames: finder.courseNames,
    exercisesOf: (file) => finder.exercisesOf(file).map(({ id }) => id),
    enrolled: (each) => roster?.enrolled(each),
  };
  const { bundles, notices } = sortClass(files, name, clues);
  if (bundles.length === 0)
    throw new InputError(
      `${input} holds no submissions. It should have a folder or a zip for each student, or be a download from Moodle, Canvas or ILIAS.`,
    );
  return {
    students: labelled(withZipsNamed(bundles.map(studentOf), clues, notices)),
    notices: notices.map(tidy),
  };
}
