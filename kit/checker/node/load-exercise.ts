import { InputError } from "../../../lib/core/errors.js";
import { messageOf } from "../../system/text.js";
import type { ExerciseFiles } from "../../course/node/exercises.js";
import { compileCourseFiles } from "./compile.js";
import { evaluate } from "./evaluate.js";
import type { Exercise } from "../exercise.js";

export interface LoadedExercise extends Exercise, ExerciseFiles {
  /** The checks, for the child process. */
  script: string;
}

/** Reads a check file as it is now on disk, perhaps with its hidden trials. No answer is run. */
export async function loadExercise(
  files: ExerciseFiles,
  hiddenFile?: string,
): Promise<LoadedExercise> {
  try {
    const script = await compileCourseFiles({
      exercise: files.checkFile,
      ...(hiddenFile && { hidden: hiddenFile }),
    });
    const exercise = evaluate(script, files.checkFile).exercise as Exercise | undefined;
    const isWhole =
      exercise?.checks?.length &&
      exercise.number &&
      exercise.title &&
      exercise.hints &&
      exercise.forbidden &&
      exercise.mistakes;
    if (!isWhole)
      throw new Error(
        "its default export needs a number, title, forbidden, hints, mistakes and checks",
      );
    return { ...exercise, ...files, script };
  } catch (error) {
    throw new InputError(
      `The check file ${files.checkFile}${hiddenFile ? ` or ${hiddenFile}` : ""} is damaged; restore the course's copy. The cause: ${messageOf(error)}`,
    );
  }
}

export const inCourseOrder = (a: { id: string; number: number }, b: typeof a): number =>
  parseInt(a.id, 10) - parseInt(b.id, 10) || a.number - b.number;
