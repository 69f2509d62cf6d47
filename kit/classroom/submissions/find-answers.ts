// Which of a student's files could be the answer to which exercise.
import type { ExerciseFiles } from "../../course/node/exercises.js";
import type { SourceFile } from "./students.js";

/** "Rescale (1).TS" is "rescale-1". */
const stemOf = ({ parts }: SourceFile): string =>
  (parts.at(-1) ?? "")
    .replace(/\.ts(\.txt)?$/i, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");

/** What browsers, file managers, Canvas and `statphys update` add to a name. */
const COPY_MARKS = /^(-?\d|-copy|-new)*$/;

/** The lecture of the nearest folder that is named after one. */
function lectureAround({ parts }: SourceFile, all: ExerciseFiles[]): string | undefined {
  const folders = parts.slice(0, -1).map((part) => part.toLowerCase());
  return folders.findLast((folder) => all.some(({ lecture }) => lecture === folder));
}

/** The exercise whose name is the longest that stands in the file's. */
function nameWithin(file: SourceFile, all: ExerciseFiles[]): string | undefined {
  const lecture = lectureAround(file, all);
  const stem = stemOf(file).replace(/(?<=\p{L})\d+$/u, "-$&");
  const names = all
    .filter((each) => (lecture ?? each.lecture) === each.lecture)
    .map(({ name }) => name);
  const stands = (name: string): boolean =>
    [stem, stemOf(file)].some((text) => `-${text}-`.includes(`-${plain(name)}-`));
  return names.filter(stands).sort((a, b) => b.length - a.length)[0];
}

const plain = (name: string): string => name.toLowerCase().replaceAll("_", "-");

export interface Found {
  /** Each has a different text. None, if the exercise was not handed in. */
  candidates: SourceFile[];
  /** Other files that might have been meant, but lose to the one that `statphys check` would read. */
  passedOver: SourceFile[];
  /** Its name only contains the exercise's. */
  isLoose: boolean;
}

/** `all` is the whole course, so that the answer to another exercise is not taken for this one. */
export function findAnswers(
  files: SourceFile[],
  exercise: ExerciseFiles,
  starter: string,
  all: ExerciseFiles[],
): Found {
  const { name, lecture } = exercise;
  const related = files.filter(
    (file) => (lectureAround(file, all) ?? lecture) === lecture && nameWithin(file, all) === name,
  );
  const isInPlace = ({ parts }: SourceFile): boolean =>
    parts.slice(-2).join("/") === `${lecture}/${name}.ts`;
  const isCopy = (file: SourceFile): boolean =>
    stemOf(file).startsWith(plain(name)) && COPY_MARKS.test(stemOf(file).slice(name.length));
  const worked = related.filter(({ text }) => text.trim() !== starter.trim());

  const likely = worked.some(isCopy) ? worked.filter(isCopy) : worked;
  const pool = likely.length > 0 ? likely : related;
  const chosen = pool.some(isInPlace) ? pool.filter(isInPlace) : pool;
  const candidates = chosen.filter(
    (file) => chosen.find(({ text }) => text === file.text) === file,
  );
  return {
    candidates,
    passedOver: worked.filter((file) => !candidates.some(({ text }) => text === file.text)),
    isLoose: likely.length > 0 && !likely.some(isCopy),
  };
}

/** The file that `./name` means in an answer. */
export function fileBeside(
  files: SourceFile[],
  answer: SourceFile,
  name: string,
): SourceFile | undefined {
  const folderOf = ({ parts }: SourceFile): string => parts.slice(0, -1).join("/");
  const beside = files.filter((file) => folderOf(file) === folderOf(answer));
  const wanted = stemOf({ parts: [name], text: "" });
  return (
    beside.find(({ parts }) => parts.at(-1) === `${name}.ts`) ??
    beside.find(
      (file) =>
        stemOf(file).startsWith(wanted) && COPY_MARKS.test(stemOf(file).slice(wanted.length)),
    )
  );
}
