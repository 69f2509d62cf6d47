// Which exercises are graded, and how much each counts.
import { InputError } from "../../../lib/core/errors.js";
import {
  chooseExercises,
  exercisesOfLectures,
  type ExerciseFiles,
} from "../../course/node/exercises.js";
import { scriptsIn, type AnswerFinder } from "../submissions/find-answers.js";
import type { Student } from "../submissions/students.js";

export interface Assigned extends ExerciseFiles {
  /** A factor on its points. */
  weight: number;
}

export interface AssignmentFlags {
  lectures?: string;
  /** Such as "05,05/rescale=2,06/gauss". A later entry replaces an earlier one. */
  exercises?: string;
}

function weighted(course: string, list: string): Assigned[] {
  const chosen = new Map<string, Assigned>();
  for (const entry of list.split(",")) {
    const [, name, factor = "1"] = /^\s*([^=]*?)\s*(?:=\s*(.*?)\s*)?$/.exec(entry) ?? [];
    if (!/^(\d+\.?\d*|\.\d+)$/.test(factor))
      throw new InputError(
        `The weight in "${entry}" is no number. Write it as in 05/rescale=1.5, or =0 to leave one out.`,
      );
    if (chosen.size > 0 && /^\d$/.test(name) && new RegExp(`=\\d+,${name}(,|$)`).test(list))
      throw new InputError(
        `"${list}" could hold a decimal comma. Write a weight as 1.5, and a lecture as 0${name}.`,
      );
    const named = /^\d+ *[-–] *\d+$/.test(name)
      ? exercisesOfLectures(course, name)
      : chooseExercises(course, name);
    for (const files of named) chosen.set(files.id, { ...files, weight: Number(factor) });
  }
  const assigned = [...chosen.values()].filter(({ weight }) => weight > 0);
  if (assigned.length > 0) return assigned;
  throw new InputError(`"${list}" leaves nothing to grade. Give one exercise a weight above 0.`);
}

export function assignmentOf(course: string, { lectures, exercises }: AssignmentFlags): Assigned[] {
  if (exercises === undefined)
    return exercisesOfLectures(course, lectures).map((files) => ({ ...files, weight: 1 }));
  if (lectures === undefined) return weighted(course, exercises);
  throw new InputError(
    "Give --lectures or --exercises, not both. --exercises takes whole lectures too, as in 05,06/gauss=2.",
  );
}

/** The exercises in which anybody has changed the starter. */
export function workedOn(students: Student[], finder: AnswerFinder): ExerciseFiles[] {
  const worked = new Set(
    students
      .flatMap(({ files }) => scriptsIn(files))
      .flatMap((file) =>
        finder.exercisesOf(file).filter((exercise) => !finder.isStarter(file, exercise)),
      ),
  );
  return finder.exercises.filter((exercise) => worked.has(exercise));
}

export interface Scope {
  flags: AssignmentFlags;
  /** What was assumed. */
  notice?: string;
  /** Why no grade can go into a gradebook. */
  doubt?: string;
}

/** A gradebook's grade is a share of the whole, so the whole must be known. The class's work tells if it is. */
export function scopeOf(course: string, flags: AssignmentFlags, worked: ExerciseFiles[]): Scope {
  const numbersOf = (some: ExerciseFiles[]): string[] => [
    ...new Set(some.map(({ id }) => id.slice(0, 2))),
  ];
  const [assigned, lectures] = [assignmentOf(course, flags), numbersOf(worked)];
  const found = lectures.length > 0 ? `work on lecture ${lectures.join(", ")}` : "no work";
  if (flags.lectures !== undefined || flags.exercises !== undefined) {
    if (lectures.length === 0 || worked.some(({ id }) => assigned.some((each) => each.id === id)))
      return { flags };
    return {
      flags,
      doubt: `The class has ${found}, and none on these exercises. Check the download, and --lectures.`,
    };
  }
  if (numbersOf(assigned).every((number) => number === "00" || lectures.includes(number)))
    return { flags };
  if (lectures.length === 1)
    return {
      flags: { lectures: lectures[0] },
      notice: `The class has ${found} only, so that is the assignment. If it is not, give --lectures.`,
    };
  return {
    flags,
    doubt: `The class has ${found}. Say with --lectures or --exercises what was assigned.`,
  };
}
