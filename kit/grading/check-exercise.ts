import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { ExerciseFiles } from "./catalogue.js";
import { compileAnswer, compileCourseFile, CompileError } from "./compile.js";
import type { Limits } from "./job.js";
import { loadExercise } from "./load-exercise.js";
import { overallStatus, type ExerciseResult } from "./results.js";
import { runChild } from "./run-child.js";

export interface CheckOptions {
  hiddenFile?: string;
  /** By default the seed follows from the answer: see `seedOf`. */
  seed?: number;
  limits?: Limits;
}

const LIMITS: Limits = { seconds: 10, megabytes: 512 };

/** The same answer always meets the same inputs, and one that was edited to fit them meets new ones. */
function seedOf(code: string): number {
  return createHash("sha256").update(code).digest().readUInt32BE();
}

/** Checks the answer as it is now on disk, in a process of its own. */
export async function checkExercise(
  files: ExerciseFiles,
  options: CheckOptions = {},
): Promise<ExerciseResult> {
  const { exercise, code } = await loadExercise(files.checkFile);
  const blank = {
    id: files.id,
    number: exercise.number,
    title: exercise.title,
    file: `exercises/${files.lecture}/${files.name}.ts`,
    points: 0,
    maxPoints: exercise.checks.reduce((sum, check) => sum + check.points, 0),
    checks: [],
    printed: "",
  };
  if (!existsSync(files.answerFile)) {
    return {
      ...blank,
      status: "not-started",
      problem: "The file is missing. Restore it, or give it back its name.",
    };
  }
  const answer = await compileAnswer(files.answerFile).catch((error: unknown) => {
    if (error instanceof CompileError) return error;
    throw error;
  });
  if (answer instanceof CompileError)
    return { ...blank, status: "does-not-compile", problem: answer.message };

  const { verdicts, otherwise, printed } = await runChild({
    answer,
    checks: code,
    hiddenChecks: options.hiddenFile && (await compileCourseFile(options.hiddenFile)).code,
    seed: options.seed ?? seedOf(answer.code),
    limits: options.limits ?? LIMITS,
  });
  const checks = exercise.checks.map(({ name, points }, index) => {
    const verdict = verdicts.at(index) ?? otherwise;
    return { ...verdict, name, points: verdict.status === "right" ? points : 0, maxPoints: points };
  });
  const points = checks.reduce((sum, check) => sum + check.points, 0);
  return { ...blank, status: overallStatus(checks), points, checks, printed };
}

/** Checks several exercises, as many at a time as there are cores. Results are in course order. */
export async function checkExercises(all: ExerciseFiles[]): Promise<ExerciseResult[]> {
  const results: ExerciseResult[] = [];
  const waiting = all.entries();
  const work = async (): Promise<void> => {
    for (const [index, files] of waiting) results[index] = await checkExercise(files);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const lectureOf = ({ id }: ExerciseResult): number => parseInt(id, 10);
  return results.sort((a, b) => lectureOf(a) - lectureOf(b) || a.number - b.number);
}
