// Whether a folder is one student's, or holds several people. Where that is open it is split, since the
// pieces of one work match no row of a gradebook, while a merged one could.
import { isSamePerson } from "../people.js";
import { byPlatform } from "./bundle.js";
import { looksPersonal, namesPeople, ownWords } from "./folder-names.js";
import type { HandedIn } from "./read-files.js";
import { foldersOf, groupBy, isLoose, isWork } from "./tree.js";

export interface Clues {
  /** The course's lectures and exercises, whose names are no person's. */
  courseNames: string[];
  /** The ids of the exercises that a file could answer. */
  exercisesOf(file: HandedIn): string[];
  /** What the gradebook has under this name, if there is one and it has any. */
  enrolled(name: string): "person" | "team" | undefined;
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
  return others.some((other) => !isSamePerson(other, first));
}

/** The folders with work whose names have words beyond those `known`. It looks through the others. */
function namedFolders(files: HandedIn[], known: string[]): Folder[] {
  return foldersOf(files)
    .filter(([, own]) => own.some(isWork))
    .flatMap(([name, own]) => (ownWords(name, known) ? [[name, own]] : namedFolders(own, known)));
}

/** Answers such as "ada_rescale.ts" and "emmy_rescale.ts", by the words that tell them apart. */
export function namedFiles(
  files: HandedIn[],
  known: string[],
  clues: Clues,
): Map<string, HandedIn[]> {
  const scripts = files.filter((file) => isLoose(file) && file.text !== undefined);
  const groups = groupBy(scripts, ({ parts: [name] }) =>
    ownWords(name.replace(/(\.[a-z]{2,3})+$/i, ""), known),
  );
  return new Map(
    [...groups].filter(
      ([words, own]) => words !== "" && own.some((file) => clues.exercisesOf(file).length > 0),
    ),
  );
}

/** How many have uploaded answers under a platform's names. */
function uploadersIn(files: HandedIn[], known: string[], clues: Clues): number {
  const isAnswer = (file: HandedIn): boolean =>
    file.identity !== undefined || clues.exercisesOf(file).length > 0;
  return byPlatform(files).bundles.filter(
    (bundle) => ownWords(bundle.name, known) && bundle.files.some(isAnswer),
  ).length;
}

/** Folders such as "submission_1" and "submission_2" that answer the same exercise. */
function hasNumberedWorks(files: HandedIn[], clues: Clues): boolean {
  const numbered = foldersOf(files).filter(([name]) => /^(submission\D?)?\d+(\.zip)?$/i.test(name));
  return compete(
    numbered.map(([, own]) => own),
    clues,
  );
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
  const [name, known] = [path[path.length - 1], [...path, ...clues.courseNames]];
  const [folders, scripts] = [namedFolders(files, known), namedFiles(files, known, clues)];
  const uploaders = uploadersIn(files, known, clues);

  // What the gradebook and the platforms say goes before any guess.
  if (clues.enrolled(name) === "person" || path.length > MOST_LEVELS) return false;
  const names = [...folders.map(([each]) => each.replace(/\.zip$/i, "")), ...scripts.keys()];
  if (uploaders > 1 || names.some((each) => clues.enrolled(each) === "person")) return true;
  if (clues.enrolled(name) === "team") return false;
  if (hasStrangers(files) || names.some((each) => clues.enrolled(each))) return true;

  // Two who answer the same exercise, or who have people's names. Folders of one name are taken together.
  const namesakes = [...groupBy(folders, ([each]) => ownWords(each, known)).values()];
  const works = namesakes.map((same) => same.flatMap(([, own]) => own));
  const personal = [
    ...folders.map(([each]) => each),
    ...[...scripts.values()].map(([{ parts }]) => parts[0]),
  ].filter(looksPersonal);
  if (
    compete(works, clues) ||
    (personal.length === names.length && works.length + scripts.size > 1)
  )
    return true;

  // Less will do where a class is to be expected.
  if (isAlone || namesPeople(name)) {
    const fewest = namesPeople(name) && path.length === 1 ? 1 : 2;
    if (
      uploaders > 0 ||
      works.length >= fewest ||
      scripts.size > 1 ||
      hasNumberedWorks(files, clues)
    )
      return true;
  }

  const inner = foldersOf(files);
  const isWrapper = isAlone && inner.length === 1 && !isPartOfCourse(inner[0][0], clues);
  return (
    inner.some(([each, own]) => holdsPeople([...path, each], own, isWrapper, clues)) ||
    namesakes.some(
      (same, n) => same.length > 1 && holdsPeople([...path, same[0][0]], works[n], false, clues),
    )
  );
}
