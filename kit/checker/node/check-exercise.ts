import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { decodeText } from "../../system/text.js";
import type { ExerciseFiles } from "../../course/node/exercises.js";
import { compileAnswer, type ReadAnswer } from "./compile.js";
import { judge, withoutAnswer, type JudgeOptions } from "./judge.js";
import { inCourseOrder, loadExercise } from "./load-exercise.js";
import type { ExerciseResult } from "../results.js";

/** Reads the answers that lie beside a file. */
export function answersBeside(file: string): ReadAnswer {
  return (name) => {
    const beside = path.join(file, "..", `${name}.ts`);
    const isFile = statSync(beside, { throwIfNoEntry: false })?.isFile();
    return isFile ? decodeText(readFileSync(beside)) : undefined;
  };
}

/** Checks the answer as it is now on disk. */
export async function checkExercise(
  files: ExerciseFiles,
  options?: JudgeOptions,
): Promise<ExerciseResult> {
  const [exercise, read] = [await loadExercise(files), answersBeside(files.answerFile)];
  if (read(files.name) === undefined)
    return withoutAnswer(exercise, "The file is missing. Restore it, or give it back its name.");
  return judge(exercise, await compileAnswer(files.name, read), options);
}

/** Results are in course order. */
export async function checkExercises(all: ExerciseFiles[]): Promise<ExerciseResult[]> {
  return (await mapOnAllCores(all, (files) => checkExercise(files))).sort(inCourseOrder);
}
