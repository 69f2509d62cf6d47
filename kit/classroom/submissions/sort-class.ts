// Sorts the files of a class by whose they are.
import { byPlatform, type Bundle } from "./bundle.js";
import { pathOf } from "./entries.js";
import { namesPeople } from "./folder-names.js";
import { holdsPeople, isPartOfCourse, namedFiles, type Clues } from "./holds-people.js";
import type { HandedIn } from "./read-files.js";
import { foldersOf, isLoose, isWork } from "./tree.js";

export interface Sorted {
  bundles: Bundle[];
  /** For the instructor: files that are nobody's, and folders that were split. */
  notices: string[];
}

const plainBundle = (name: string, files: HandedIn[], isProvisional = false): Bundle => ({
  name,
  isProvisional,
  members: [],
  uploads: [],
  files,
});

/** Sorts a folder that holds people, at `path` in the class. */
function sortPeople(
  files: HandedIn[],
  path: string[],
  isAlone: boolean,
  clues: Clues,
  sorted: Sorted,
): void {
  const { bundles, rest } = byPlatform(files);
  const named = namedFiles(rest, clues.courseNames, clues);
  sorted.bundles.push(...bundles, ...[...named].map(([name, own]) => plainBundle(name, own)));
  const owned = new Set([...named.values()].flat());
  for (const file of rest.filter((each) => isLoose(each) && !owned.has(each)))
    sorted.notices.push(
      `${pathOf({ parts: [...path, ...file.parts] })} is in no student's folder, and was left out.`,
    );

  const folders = foldersOf(rest);
  const isWrapper = isAlone && folders.length === 1 && bundles.length === 0;
  for (const [name, own] of folders) {
    const isZip = /\.zip$/i.test(name);
    const stem = isZip ? name.slice(0, -4) : name;
    if (holdsPeople([stem], own, isWrapper, clues)) {
      if (!isWrapper && !namesPeople(stem) && byPlatform(own).bundles.length === 0)
        sorted.notices.push(
          `${pathOf({ parts: [...path, name] })} was taken to hold several people. If it is one student's, keep one version in it.`,
        );
      sortPeople(own, [...path, name], isWrapper, clues, sorted);
    } else {
      const files = isZip ? own.map((file) => ({ ...file, parts: [name, ...file.parts] })) : own;
      sorted.bundles.push(plainBundle(stem, files, isZip));
    }
  }
}

/** `name` is for the student, should all the files turn out to be one's. */
export function sortClass(all: HandedIn[], name: string, clues: Clues): Sorted {
  const isNobodys = ({ parts: [top] }: HandedIn): boolean => /^(|\.\.|[a-z]:)$/i.test(top);
  const files = all.filter((file) => !isNobodys(file));
  const notices = all
    .filter(isNobodys)
    .map((file) => `${pathOf(file)} is in no student's folder, and was left out.`);
  const isOneWork =
    files.some(isWork) &&
    byPlatform(files.filter(isWork)).bundles.length === 0 &&
    (files.some((file) => isLoose(file) && file.identity) ||
      foldersOf(files).every(([each]) => isPartOfCourse(each, clues))) &&
    !holdsPeople([""], files, true, clues);
  const sorted: Sorted = { bundles: isOneWork ? [plainBundle(name, files, true)] : [], notices };
  if (!isOneWork) sortPeople(files, [], true, clues, sorted);
  return sorted;
}
