import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { importsOf, isNewVersion, isNoAnswer, isSource } from "../../course/answer-files.js";
import type { ExerciseFiles } from "../../course/node/exercises.js";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { decodeText } from "../../system/text.js";
import type { ExerciseResult } from "../results.js";
import { compileAnswer, type ReadAnswer } from "./compile.js";
import { judge, withoutAnswer, type JudgeOptions } from "./judge.js";
import { inCourseOrder, loadExercise } from "./load-exercise.js";

/** Reads the answers that lie beside a file. */
export function answersBeside(file: string): ReadAnswer {
  return (name) => {
    const beside = path.join(file, "..", `${name}.ts`);
    const isFile = statSync(beside, { throwIfNoEntry: false })?.isFile();
    return isFile ? decodeText(readFileSync(beside)) : undefined;
  };
}

/** Checks the answer as it is now on disk. If a new version from `update` has been worked in too, the better counts. */
export async function checkExercise(
  files: ExerciseFiles,
  options?: JudgeOptions,
): Promise<ExerciseResult> {
  const { name, answerFile } = files;
  const [exercise, read] = [await loadExercise(files), answersBeside(answerFile)];
  async function checkFile(stem: string): Promise<ExerciseResult> {
    if (read(stem) === undefined)
      return withoutAnswer(exercise, "The file is missing. Restore it, or give it back its name.");
    const answer = await compileAnswer(name, (wanted) => read(wanted === name ? stem : wanted));
    const result = await judge(exercise, answer, options);
    return { ...result, file: path.posix.join(result.file, "..", `${stem}.ts`) };
  }

  const results = [await checkFile(name)];
  for (const file of readdirSync(path.dirname(answerFile)).filter((each) =>
    isNewVersion(each, name),
  ))
    results.push(await checkFile(path.parse(file).name));
  const worked = results.filter(({ status }) => status !== "not-started");
  if (worked.every((result) => result === results[0])) return results[0];
  const [best] = worked.toSorted((a, b) => b.points - a.points);
  const earnings = worked
    .map(({ file, points }) => `${path.basename(file)} earns ${points}`)
    .join(", ");
  const note = `You have worked in a new version: ${earnings}. The best counts, here and in grading. Move it into ${name}.ts, and delete the rest.`;
  return { ...best, notes: [note] };
}

/** The source files in a lecture's folder that are no answer, and that nothing there imports. */
function unusedIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => isSource(name) && !name.startsWith("."));
  const answers = names.flatMap((name) => /^(.*)\.check\.ts$/.exec(name)?.[1] ?? []);
  const read = answersBeside(path.join(folder, "any"));
  const imported = names
    .flatMap((name) => importsOf(read(path.parse(name).name) ?? ""))
    .map((id) => `${id.replace(/^\.\/|\.[jt]s$/g, "")}.ts`);
  return names.filter(
    (name) =>
      !isNoAnswer(name) &&
      !imported.includes(name) &&
      !answers.some((answer) => name === `${answer}.ts` || isNewVersion(name, answer)),
  );
}

/** Results are in course order. Unused files are named with the first exercise of their folder that is not right. */
export async function checkExercises(all: ExerciseFiles[]): Promise<ExerciseResult[]> {
  const results = (await mapOnAllCores(all, (files) => checkExercise(files))).sort(inCourseOrder);
  for (const folder of new Set(all.map(({ answerFile }) => path.dirname(answerFile)))) {
    const unused = unusedIn(folder);
    if (unused.length === 0) continue;
    const own = results.filter(
      ({ file }) => path.basename(path.dirname(file)) === path.basename(folder),
    );
    const result = own.find(({ status }) => status !== "right") ?? own[0];
    const note = `Not checked: ${unused.join(", ")}. An answer goes into the .ts file that has its exercise's name.`;
    result.notes = [...(result.notes ?? []), note];
  }
  return results;
}
