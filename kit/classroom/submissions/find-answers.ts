// Which of a student's files could be the answer to which exercise.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { COMMENTS, exportsOf, isNewVersion, SCRIPT_ENDING } from "../../course/answer-files.js";
import { listExercises, type ExerciseFiles } from "../../course/node/exercises.js";
import { decodeText } from "../../system/text.js";
import type { HandedIn } from "./read-files.js";

export type Script = HandedIn & { text: string };

export const scriptsIn = (files: HandedIn[]): Script[] =>
  files.filter((file): file is Script => file.text !== undefined);

export interface Found {
  /** Each has a different text. None, if the exercise was not handed in. */
  candidates: Script[];
  /** Other files that might have been meant, but lose to those that `statphys check` would read. */
  passedOver: Script[];
  /** It was found by a part of its name or by what it exports, or is no .ts file. */
  isLoose: boolean;
  /** They are what `statphys check` reads: the answer, and the new versions from `update`. */
  areInPlace: boolean;
}

const nameOf = ({ parts }: HandedIn): string => parts.at(-1) ?? "";
const folderOf = ({ parts }: HandedIn): string => parts.slice(0, -1).join("/");

/** "Rescale (1).TS" is "rescale-1". */
const stemOf = (name: string): string =>
  name
    .replace(SCRIPT_ENDING, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");

/** What browsers, file managers, Canvas and `statphys update` add to a name. */
const COPY_MARKS = /^(-?\d|-copy|-new)*$/;

export function isCopyOf(file: HandedIn, name: string): boolean {
  const [stem, wanted] = [nameOf(file), name].map(stemOf);
  return stem.startsWith(wanted) && COPY_MARKS.test(stem.slice(wanted.length));
}

/** The file that `./name` means in an answer. */
export function fileBeside(files: Script[], answer: Script, name: string): Script | undefined {
  const beside = files.filter((file) => folderOf(file) === folderOf(answer));
  return (
    beside.find((file) => nameOf(file) === `${name}.ts`) ??
    beside.find((file) => isCopyOf(file, name))
  );
}

/** What is left of a starter when its statement or its imports have been corrected. */
const codeOf = (text: string): string =>
  text.replace(COMMENTS, "").replace(/^import [^;]*;|\s/gm, "");

/** It knows the whole course, so that the answer to one exercise is not taken for another's. */
export class AnswerFinder {
  readonly exercises: ExerciseFiles[];
  private readonly starters = new Map<string, { stem: string; code: string; exports: string[] }>();
  private readonly answered = new WeakMap<HandedIn, ExerciseFiles[]>();

  constructor(readonly course: string) {
    this.exercises = listExercises(course);
    for (const { id, name, answerFile } of this.exercises) {
      const text = existsSync(answerFile) ? decodeText(readFileSync(answerFile)) : "";
      this.starters.set(id, { stem: stemOf(name), code: codeOf(text), exports: exportsOf(text) });
    }
  }

  /** The names of the lectures and of the exercises. */
  get courseNames(): string[] {
    return [...new Set(this.exercises.flatMap(({ lecture, name }) => [lecture, name]))];
  }

  /** The exercises of the nearest folder that is named after a lecture, or else all. */
  private around({ parts }: HandedIn): ExerciseFiles[] {
    const folders = parts.slice(0, -1).map((part) => part.toLowerCase());
    const lecture = folders.findLast((folder) =>
      this.exercises.some((each) => each.lecture === folder),
    );
    return this.exercises.filter((each) => (lecture ?? each.lecture) === each.lecture);
  }

  /** The exercises whose name is the longest that stands in the file's. */
  private namedBy(file: HandedIn): ExerciseFiles[] {
    const stem = stemOf(nameOf(file));
    const stems = [stem, stem.replace(/(?<=\p{L})\d+$/u, "-$&")];
    const within = this.around(file).filter(({ id }) =>
      stems.some((each) => `-${each}-`.includes(`-${this.starters.get(id)?.stem}-`)),
    );
    const longest = Math.max(...within.map(({ name }) => name.length));
    return within.filter(({ name }) => name.length === longest);
  }

  /** The exercises that ask for names of which the file exports at least half. */
  private servedBy(file: HandedIn): ExerciseFiles[] {
    const exported = exportsOf(file.text ?? "");
    return this.around(file).filter(({ id }) => {
      const asked = this.starters.get(id)?.exports ?? [];
      return (
        asked.length > 0 &&
        2 * asked.filter((name) => exported.includes(name)).length >= asked.length
      );
    });
  }

  /** What a file could answer: by its name, or else by what it exports. */
  exercisesOf(file: HandedIn): ExerciseFiles[] {
    let found = this.answered.get(file);
    if (found) return found;
    if (file.text === undefined || this.isMaterial(file)) found = [];
    else found = this.namedBy(file).length > 0 ? this.namedBy(file) : this.servedBy(file);
    this.answered.set(file, found);
    return found;
  }

  /** A lecture, a panel or a helper of the checks, as a whole course folder has them. */
  isMaterial({ parts }: HandedIn): boolean {
    const start = parts.findLastIndex((part) => part === "notebooks" || part === "exercises");
    const file = path.join(this.course, ...parts.slice(start));
    return (
      start >= 0 &&
      existsSync(file) &&
      !this.exercises.some(({ answerFile }) => answerFile === file)
    );
  }

  isStarter({ text }: Script, { id }: ExerciseFiles): boolean {
    return codeOf(text) === this.starters.get(id)?.code;
  }

  find(files: Script[], exercise: ExerciseFiles): Found {
    const { id, name, lecture } = exercise;
    const isOwn = (each: ExerciseFiles): boolean => each.id === id;
    const related = files.filter((file) => this.exercisesOf(file).some(isOwn));
    const worked = related.filter((file) => !this.isStarter(file, exercise));
    const isNamed = (file: Script): boolean => this.namedBy(file).some(isOwn);
    const isCopy = (file: Script): boolean =>
      isCopyOf(file, name) && /\.ts(\.txt)?$/i.test(nameOf(file));
    const isInPlace = (file: Script): boolean =>
      file.parts.at(-2) === lecture &&
      (nameOf(file) === `${name}.ts` || isNewVersion(nameOf(file), name));

    // Each rule narrows the choice, unless it would leave nothing.
    const chosen = [isNamed, isCopy, isInPlace].reduce(
      (pool, rule) => (pool.some(rule) ? pool.filter(rule) : pool),
      worked.length > 0 ? worked : related,
    );
    const candidates = chosen.filter(
      (file) => chosen.find(({ text }) => text === file.text) === file,
    );
    return {
      candidates,
      passedOver: worked.filter(
        (file) => isNamed(file) && !candidates.some(({ text }) => text === file.text),
      ),
      isLoose: worked.length > 0 && !chosen.some(isCopy),
      areInPlace: chosen.every((file) => isInPlace(file) && folderOf(file) === folderOf(chosen[0])),
    };
  }
}
