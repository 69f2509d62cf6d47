import { watch } from "node:fs";
import path from "node:path";
import { findCourse } from "../course/node/folder.js";
import { chooseExercises, type ExerciseFiles } from "../course/node/exercises.js";
import { checkExercises } from "../checker/node/check-exercise.js";
import { feedbackText } from "../checker/feedback.js";
import { hintText } from "../checker/node/hints.js";
import { toReport, type ExerciseResult } from "../checker/results.js";
import { messageOf } from "../system/text.js";

export interface CheckFlags {
  watch?: boolean;
  json?: boolean;
}

/** Editors save in several steps; this waits for the last, in milliseconds. */
const SETTLE = 150;

const askForHint = (id: string, number = 1): string =>
  `npx statphys hint ${id}${number > 1 ? ` ${number}` : ""}`;

export async function check(id: string | undefined, flags: CheckFlags): Promise<void> {
  const exercises = chooseExercises(findCourse(), id);
  const print = (results: ExerciseResult[]): void =>
    console.log(flags.json ? JSON.stringify(toReport(results)) : feedbackText(results, askForHint));
  if (flags.watch) return keepChecking(exercises, print);
  const results = await checkExercises(exercises);
  print(results);
  if (results.some((result) => result.status !== "right")) process.exitCode = 1;
}

/** Checks everything once, and then the exercises of each folder in which something is saved. */
function keepChecking(
  exercises: ExerciseFiles[],
  print: (results: ExerciseResult[]) => void,
): void {
  let queue = Promise.resolve();
  const enqueue = (some: ExerciseFiles[]): void => {
    queue = queue
      .then(() => checkExercises(some))
      .then(print, (error: unknown) => console.error(messageOf(error)))
      .then(() => console.error("\nWatching for saved changes. Ctrl+C stops.\n"));
  };
  const folderOf = (files: ExerciseFiles): string => path.dirname(files.answerFile);
  for (const folder of new Set(exercises.map(folderOf))) {
    let timer: NodeJS.Timeout | undefined;
    watch(folder, (_, name) => {
      if (name !== null && !name.endsWith(".ts")) return;
      clearTimeout(timer);
      timer = setTimeout(
        () => enqueue(exercises.filter((files) => folderOf(files) === folder)),
        SETTLE,
      );
    });
  }
  enqueue(exercises);
}

export async function hint(id: string, number: number): Promise<void> {
  console.log(await hintText(findCourse(), id, number, askForHint));
}
