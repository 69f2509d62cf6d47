// One student's marks put together, with what was not used and what is open to doubt.
import { sumOf, type ExerciseResult, type Points } from "../../checker/results.js";
import { isNoAnswer, isSource } from "../../course/answer-files.js";
import { tidy } from "../people.js";
import { fileName, pathOf } from "../submissions/entries.js";
import {
  withImports,
  isCopyOf,
  scriptsIn,
  type AnswerFinder,
  type Script,
} from "../submissions/find-answers.js";
import type { HandedIn } from "../submissions/read-files.js";
import type { Student } from "../submissions/students.js";
import type { Mark } from "./mark.js";

export interface Doubt {
  /** The exercise that it concerns. */
  id: string;
  why: string;
}

export interface MarkedWork extends Points {
  student: Student;
  /** These two have an entry for each exercise, in course order. */
  results: ExerciseResult[];
  answers: Script[][];
  /** For the instructor and the student to read. */
  notes: string[];
  /** Each keeps the grade out of a gradebook. */
  doubts: Doubt[];
}

const MOST_NAMED = 30;

/** The student's own source files that had no part in any mark. Starters, and other assignments' files, are none. */
function unusedOf({ files }: Student, marks: Mark[], finder: AnswerFinder): HandedIn[] {
  const scripts = scriptsIn(files);
  const isAssigned = (id: string): boolean => marks.some(({ result }) => result.id === id);
  const elsewhere = scripts.filter((file) =>
    finder
      .exercisesOf(file)
      .some(
        (exercise) =>
          finder.isStarter(file, exercise) ||
          (!isAssigned(exercise.id) &&
            isCopyOf(file, exercise.name) &&
            /\.ts$/i.test(fileName(file))),
      ),
  );
  const helpers = elsewhere.flatMap((file) => withImports(scripts, file));
  const known = new Set<string | undefined>(
    [...marks.flatMap(({ seen }) => seen), ...helpers].map(({ text }) => text),
  );
  return files.filter(
    (file) =>
      isSource(fileName(file)) &&
      !isNoAnswer(fileName(file)) &&
      !file.unread &&
      !known.has(file.text) &&
      !finder.isMaterial(file),
  );
}

function listOf(files: HandedIn[]): string {
  const names = files.slice(0, MOST_NAMED).map((file) => tidy(pathOf(file)));
  return (
    names.join(", ") + (files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : "")
  );
}

export function markedWork(student: Student, marks: Mark[], finder: AnswerFinder): MarkedWork {
  const results = marks.map(({ result }) => result);
  const unused = unusedOf(student, marks, finder);
  const notes = [...student.notes, ...marks.flatMap((each) => each.notes)];
  if (unused.length > 0)
    notes.push(`Not used: ${listOf(unused)}. An answer is a .ts file with its exercise's name.`);
  const isEmpty = !student.isRefused && marks.every(({ seen }) => seen.length === 0);
  if (isEmpty) {
    const rest = student.files.filter((file) => !unused.includes(file) && !file.identity);
    notes.push(
      `No answer to these exercises was found${rest.length > 0 ? ` in ${listOf(rest)}` : ""}. An answer is a .ts file with its exercise's name.`,
    );
  }

  // A scratch file in another lecture's folder is not this exercise's answer.
  const suspectsFor = ({ file: answer }: ExerciseResult): HandedIn[] =>
    [...unused, ...student.files.filter(({ unread }) => unread)].filter(
      (file) =>
        answer.includes(finder.lectureOf(file) ?? "") || answer.endsWith(`/${fileName(file)}`),
    );
  const doubts = marks.flatMap(({ result, doubt }): Doubt[] => {
    const [{ id, status }, suspects] = [result, suspectsFor(result)];
    if (student.isRefused) return [{ id, why: "the submission was refused" }];
    if (isEmpty) return [{ id, why: "no answer was found" }];
    if (doubt) return [{ id, why: doubt }];
    return status === "not-started" && suspects.length > 0
      ? [{ id, why: `an answer may be in ${listOf(suspects)}` }]
      : [];
  });
  return {
    student,
    ...sumOf(results),
    results,
    answers: marks.map(({ counted }) => counted),
    notes,
    doubts,
  };
}
