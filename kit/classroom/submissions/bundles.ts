// Sorts the files of a class by whose they are. A folder is one student's unless something shows that it holds
// several people; where that is open, it is split, since a split work fills no cell of a gradebook.
import { isSameId, isSameName, type Person } from "../people.js";
import { PLATFORMS } from "../platforms/index.js";
import type { Account, Claim, Platform } from "../platforms/platform.js";
import { pathOf } from "./entries.js";
import { looksPersonal, namesPeople, ownWords } from "./folder-names.js";
import type { HandedIn } from "./read-files.js";

/** What one student or team handed in. */
export interface Bundle {
  name: string;
  account?: Account;
  /** Only the name of a zip, so the name inside it is the better one. */
  isProvisional?: boolean;
  isLate?: boolean;
  /** Those who uploaded it, as far as the platform tells. */
  members: Person[];
  /** Its names in the platform's download. */
  uploads: string[];
  files: HandedIn[];
}

export interface Clues {
  /** The course's lectures and exercises, whose names are no person's. */
  courseNames: string[];
  /** The ids of the exercises that a file could answer. */
  exercisesOf(file: HandedIn): string[];
  /** Whether the gradebook has this person or team. */
  isEnrolled(name: string): boolean;
}

export interface Sorted {
  bundles: Bundle[];
  /** For the instructor: files that are nobody's, and folders that were split. */
  notices: string[];
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const isLoose = ({ parts }: HandedIn): boolean => parts.length === 1;
const isWork = ({ text, identity, unread, refusal }: HandedIn): boolean =>
  (text ?? identity ?? unread ?? refusal) !== undefined;

/** The folders and zips in a folder, each with its files. */
function foldersOf(files: HandedIn[]): [string, HandedIn[]][] {
  const groups = groupBy(
    files.filter((file) => !isLoose(file)),
    ({ parts }) => parts[0],
  );
  return [...groups].map(([name, own]) => [
    name,
    own.map((file) => ({ ...file, parts: file.parts.slice(1) })),
  ]);
}

/** The bundles that a platform's names make of a folder, and the files that are left. */
function byPlatform(files: HandedIn[]): { bundles: Bundle[]; rest: HandedIn[] } {
  const bundles: Bundle[] = [];
  let rest = files;
  for (const platform of PLATFORMS) {
    const claims = platform.claims(rest.map(({ parts }) => parts));
    const claimed = rest.flatMap((file, n) => (claims[n] ? [[file, claims[n]] as const] : []));
    for (const own of groupBy(claimed, ([, { key }]) => key).values())
      bundles.push(bundleOf(platform, own));
    rest = rest.filter((_, n) => !claims[n]);
  }
  return { bundles, rest };
}

function bundleOf(platform: Platform, claimed: (readonly [HandedIn, Claim])[]): Bundle {
  const { name, id, isAnonymous } = claimed[0][1];
  const members = new Map(
    claimed.flatMap(([, { person }]) => (person ? [[person.id, person]] : [])),
  );
  return {
    name,
    account: { platform, id, isAnonymous },
    isLate: claimed.some(([, { isLate }]) => isLate),
    members: [...members.values()],
    uploads: [...new Set(claimed.map(([{ parts }]) => parts[0]))],
    files: claimed.map(([file, { parts }]) => ({ ...file, parts })),
  };
}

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

/** The folders with work that could be named after somebody else than `owner`. It looks through the others. */
function namedFolders(files: HandedIn[], owner: string, clues: Clues): [string, HandedIn[]][] {
  return foldersOf(files)
    .filter(([, own]) => own.some(isWork))
    .flatMap(([name, own]) =>
      ownWords(name, [owner, ...clues.courseNames])
        ? [[name, own]]
        : namedFolders(own, owner, clues),
    );
}

/** Files such as "ada_rescale.ts" and "emmy_rescale.ts", by the words that tell them apart. */
function namedFiles(files: HandedIn[], clues: Clues): Map<string, HandedIn[]> {
  const scripts = files.filter((file) => isLoose(file) && file.text !== undefined);
  const groups = groupBy(scripts, ({ parts: [name] }) =>
    ownWords(name.replace(/(\.\w+)+$/, ""), clues.courseNames),
  );
  groups.delete("");
  return compete([...groups.values()], clues) ? groups : new Map<string, HandedIn[]>();
}

/** `isAlone` if nothing stands beside the folder, as when a class has been zipped with it. */
function holdsPeople(name: string, files: HandedIn[], isAlone: boolean, clues: Clues): boolean {
  const isCollection = isAlone || namesPeople(name);
  const uploaders = byPlatform(files).bundles.length;
  if (uploaders > 1) return true;
  if (clues.isEnrolled(name)) return false;
  if ((uploaders > 0 && isCollection) || hasStrangers(files)) return true;

  const folders = foldersOf(files);
  const named = namedFolders(files, name, clues);
  const people = [
    ...groupBy(named, ([each]) => ownWords(each, [name, ...clues.courseNames])).values(),
  ];
  if (named.some(([each]) => clues.isEnrolled(each))) return true;
  if (people.length > 1 && (isCollection || named.every(([each]) => looksPersonal(each))))
    return true;
  if (
    compete(
      people.map((own) => own.flatMap(([, inside]) => inside)),
      clues,
    )
  )
    return true;
  if (
    namesPeople(name) &&
    folders.length > 0 &&
    !files.some((file) => isLoose(file) && isWork(file))
  )
    return true;
  if (isCollection && namedFiles(files, clues).size > 0) return true;
  // Numbered folders, such as "submission_1", in a collection.
  const numbered = folders.filter(([each]) => /^(\D*submission\D*)?\d+(\.zip)?$/i.test(each));
  if (
    isCollection &&
    compete(
      numbered.map(([, own]) => own),
      clues,
    )
  )
    return true;
  return folders.some(([each, own]) =>
    holdsPeople(each, own, isAlone && folders.length === 1 && !isPartOfCourse(each, clues), clues),
  );
}

const isPartOfCourse = (name: string, { courseNames }: Clues): boolean =>
  ["exercises", "notebooks", ...courseNames].includes(name);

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
  const named = namedFiles(rest, clues);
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
    if (holdsPeople(stem, own, isWrapper, clues)) {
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
    (files.some((file) => isLoose(file) && file.identity) ||
      foldersOf(files).every(([each]) => isPartOfCourse(each, clues))) &&
    !holdsPeople("", files, true, clues);
  const sorted: Sorted = { bundles: isOneWork ? [plainBundle(name, files, true)] : [], notices };
  if (!isOneWork) sortPeople(files, [], true, clues, sorted);
  return sorted;
}
