import { InputError } from "../../lib/core/errors.js";
import { messageOf } from "../text.js";
import { compileCourseFile } from "./compile.js";
import { evaluate } from "./evaluate.js";
import type { Exercise } from "./exercise.js";

/** Reads a check file as it is now on disk. No answer is run. */
export async function loadExercise(
  checkFile: string,
): Promise<{ exercise: Exercise; code: string }> {
  try {
    const { code } = await compileCourseFile(checkFile);
    const exercise = evaluate(code, checkFile).default as Exercise | undefined;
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
    return { exercise, code };
  } catch (error) {
    throw new InputError(
      `The check file ${checkFile} is damaged; restore the course's copy. The cause: ${messageOf(error)}`,
    );
  }
}
