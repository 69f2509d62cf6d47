// Which of a student's files could be the answer to which exercise.
import { existsSync } from "node:fs";
import path from "node:path";
import {
  COMMENTS,
  exportsOf,
  importsOf,
  isNewVersion,
  SCRIPT_ENDING,
} from "../../course/answer-files.js";
import { listExercises, type ExerciseFiles } from "../../course/node/exercises.js";
import { textOf } from "../../system/node/files.js";
import { fileName } from "./entries.js";
import type { HandedIn } from "./read-files.js";

export type Script = HandedIn & { text: string };

export const scriptsIn = (files: HandedIn[]): Script[] =>
  files.filter((file): file is Script => file.text !== undefined);

export interface Found {
  /** Each differs in its text, or in what it imports. None, if the exercise was not handed in. */
  candidates: Script[];
  /** Other files that might have been meant, but lose to those that `statphys check` would read. */
  passedOver: Script[];
  /** It was found by a part of its name or by what it exports, or is no .ts file. */
  isLoose: boolean;
  /** They are what `statphys check` reads: the answer, and the new versions from `update`. */
  areInPlace: boolean;
}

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
  const [stem, wanted] = [fileName(file), name].map(stemOf);
  return stem.startsWith(wanted) && COPY_MARKS.test(stem.slice(wanted.length));
}

/** The file that `./name` means in an answer. */
export function fileBeside(files: Script[], answer: Script, name: string): Script | undefined {
  const beside = files.filter((file) => folderOf(file) === folderOf(answer));
  return (
    beside.find((file) => fileName(file) === `${name}.ts`) ??
    beside.find((file) => isCopyOf(file, name))
  );
}

/** A file, and then all that it imports from beside it. */
export function withImports(files: Script[], answer: Script): Script[] {
  const found = new Set([answer]);
  for (const file of found)
    for (const id of importsOf(file.text))
      found.add(fileBeside(files, file, id.replace(/\.[jt]s$/, "")) ?? file);
  return [...found];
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
      const text = textOf(answerFile);
      this.starters.set(id, { stem: stemOf(name), code: codeOf(text), exports: exportsOf(text) });
    }
  }

  /** The names of the lectures and of the exercises. */
  get courseNames(): string[] {
    return [...new Set(this.exercises.flatMap(({ lecture, name }) => [lecture, name]))];
  }

  /** The exercises of the nearest folder that is named after a lecture, or else all. */
  private around(file: HandedIn): ExerciseFiles[] {
    const lecture = this.lectureOf(file);
    return this.exercises.filter((each) => (lecture ?? each.lecture) === each.lecture);
  }

  /** The exercises whose name is the longest that stands in the file's. */
  private namedBy(file: HandedIn): ExerciseFiles[] {
    const stem = stemOf(fileName(file));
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

  /** Whether a file with another exercise's name exports what only this one asks for. */
  private isMisnamed(file: Script, { id }: ExerciseFiles): boolean {
    const asked = (each: { id: string }): string[] => this.starters.get(each.id)?.exports ?? [];
    const others = this.exercisesOf(file);
    const isExplained = others.some((other) =>
      asked({ id }).every((name) => asked(other).includes(name)),
    );
    return (
      others.length > 0 &&
      !isExplained &&
      this.servedBy(file).some((each) => each.id === id) &&
      !others.some((other) => this.isStarter(file, other))
    );
  }

  /** The lecture in whose folder a file lies, if any. */
  lectureOf({ parts }: HandedIn): string | undefined {
    const folders = parts.slice(0, -1).map((part) => part.toLowerCase());
    return folders.findLast((folder) => this.exercises.some((each) => each.lecture === folder));
  }

  isStarter({ text }: Script, { id }: ExerciseFiles): boolean {
    return codeOf(text) === this.starters.get(id)?.code;
  }

  find(files: Script[], exercise: ExerciseFiles): Found {
    const { id, name, lecture } = exercise;
    const isOwn = (each: ExerciseFiles): boolean => each.id === id;
    const related = files.filter((file) => this.exercisesOf(file).some(isOwn));
    const changed = related.filter((file) => !this.isStarter(file, exercise));
    const worked =
      changed.length > 0 ? changed : files.filter((file) => this.isMisnamed(file, exercise));
    const isNamed = (file: Script): boolean => this.namedBy(file).some(isOwn);
    const isCopy = (file: Script): boolean =>
      isCopyOf(file, name) && /\.ts(\.txt)?$/i.test(fileName(file));
    const isInPlace = (file: Script): boolean =>
      file.parts.at(-2) === lecture &&
      (fileName(file) === `${name}.ts` || isNewVersion(fileName(file), name));

    // Each rule narrows the choice, unless it would leave nothing.
    const chosen = [isNamed, isCopy, isInPlace].reduce(
      (pool, rule) => (pool.some(rule) ? pool.filter(rule) : pool),
      worked.length > 0 ? worked : related,
    );
    const contentOf = (file: Script): string =>
      withImports(files, file)
        .map(({ text }) => text)
        .join();
    const byContent = new Map(chosen.toReversed().map((file) => [contentOf(file), file]));
    const candidates = chosen.filter((file) => [...byContent.values()].includes(file));
    return {
      candidates,
      passedOver: worked.filter((file) => isNamed(file) && !byContent.has(contentOf(file))),
      isLoose: worked.length > 0 && !chosen.some(isCopy),
      areInPlace: chosen.every((file) => isInPlace(file) && folderOf(file) === folderOf(chosen[0])),
    };
  }
}
