// Whether a folder is one student's, or holds several people. Where that is open it is split, since the
// pieces of one work match no row of a gradebook, while a merged one could.
import { isSameId, isSameName } from "../people.js";
import { byPlatform } from "./bundle.js";
import { looksPersonal, namesPeople, ownWords } from "./folder-names.js";
import type { HandedIn } from "./read-files.js";
import { foldersOf, groupBy, isLoose, isWork } from "./tree.js";

export interface Clues {
  /** The course's lectures and exercises, whose names are no person's. */
  courseNames: string[];
  /** The ids of the exercises that a file could answer. */
  exercisesOf(file: HandedIn): string[];
  /** Whether the gradebook has this person or team. */
  isEnrolled(name: string): boolean;
}

type Folder = [name: string, files: HandedIn[]];

export const isPartOfCourse = (name: string, { courseNames }: Clues): boolean =>
  ["exercises", "notebooks", ...courseNames].includes(name);

/** Whether two of these have an answer to the same exercise. */
function compete(groups: HandedIn[][], clues: Clues): boolean {
  const ids = groups.flatMap((files) => [
    ...new Set(files.flatMap((file) => clues.exercisesOf(file))),
  ]);
  return new Set(ids).size < ids.length;
}

function hasStrangers(files: HandedIn[]): boolean {
  const [first, ...others] = files.flatMap(({ identity }) => identity ?? []);
  return others.some(({ name, id }) => !isSameName(name, first.name) || !isSameId(id, first.id));
}

/** The folders with work whose names have words beyond those `known`. It looks through the others. */
function namedFolders(files: HandedIn[], known: string[]): Folder[] {
  return foldersOf(files)
    .filter(([, own]) => own.some(isWork))
    .flatMap(([name, own]) => (ownWords(name, known) ? [[name, own]] : namedFolders(own, known)));
}

/** Files such as "ada_rescale.ts" and "emmy_rescale.ts", by the words that tell them apart. */
export function namedFiles(files: HandedIn[], clues: Clues): Map<string, HandedIn[]> {
  const scripts = files.filter((file) => isLoose(file) && file.text !== undefined);
  const groups = groupBy(scripts, ({ parts: [name] }) =>
    ownWords(name.replace(/(\.[a-z]{2,3})+$/i, ""), clues.courseNames),
  );
  groups.delete("");
  return compete([...groups.values()], clues) ? groups : new Map<string, HandedIn[]>();
}

/** Nobody nests a class deeper than this. */
const MOST_LEVELS = 10;

/** `path` ends in the folder's name. `isAlone` if nothing stands beside it, as when a class has been zipped with it. */
export function holdsPeople(
  path: string[],
  files: HandedIn[],
  isAlone: boolean,
  clues: Clues,
): boolean {
  const name = path[path.length - 1];
  const isCollection = isAlone || namesPeople(name);
  const isAnswer = (file: HandedIn): boolean =>
    file.identity !== undefined || clues.exercisesOf(file).length > 0;
  const uploaders = byPlatform(files).bundles.filter((bundle) =>
    bundle.files.some(isAnswer),
  ).length;
  if (uploaders > 1) return true;
  if (clues.isEnrolled(name) || path.length > MOST_LEVELS) return false;
  if (hasStrangers(files) || (isCollection && (uploaders > 0 || namedFiles(files, clues).size > 0)))
    return true;

  // The folders that may be named after somebody, with those of one name taken together.
  const known = [...path, ...clues.courseNames];
  const named = namedFolders(files, known);
  const namesakes = [...groupBy(named, ([each]) => ownWords(each, known)).values()];
  const works = namesakes.map((folders) => folders.flatMap(([, own]) => own));
  if (named.some(([each]) => clues.isEnrolled(each)) || compete(works, clues)) return true;
  if (works.length > 1 && (isCollection || named.every(([each]) => looksPersonal(each))))
    return true;
  if (works.length === 1 && namesPeople(name) && path.length === 1) return true;

  const folders = foldersOf(files);
  const numbered = folders.filter(([each]) => /^(submission\D?)?\d+(\.zip)?$/i.test(each));
  if (
    isCollection &&
    compete(
      numbered.map(([, own]) => own),
      clues,
    )
  )
    return true;
  const isWrapper = isAlone && folders.length === 1;
  return (
    folders.some(([each, own]) =>
      holdsPeople([...path, each], own, isWrapper && !isPartOfCourse(each, clues), clues),
    ) ||
    namesakes.some(
      (same, n) => same.length > 1 && holdsPeople([...path, same[0][0]], works[n], false, clues),
    )
  );
}
