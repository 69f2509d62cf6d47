import { createHash } from "node:crypto";
import { CompileError, type Compiled } from "./compile.js";
import type { Job, Limits } from "./job.js";
import type { LoadedExercise } from "./load-exercise.js";
import { overallStatus, sumOf, type ExerciseResult } from "../results.js";
import { runChild } from "./run-child.js";

export interface JudgeOptions extends Pick<Job, "only"> {
  /** By default the seed follows from the answer: see `seedOf`. */
  seed?: number;
  limits?: Limits;
}

export const LIMITS: Limits = { seconds: 10, megabytes: 512 };

/** The same answer always meets the same inputs, and one that was edited to fit them meets new ones. */
export function seedOf(text: string): number {
  return createHash("sha256").update(text).digest().readUIntBE(0, 6);
}

/** No points, because no check could run. */
export function withoutAnswer(exercise: LoadedExercise, problem: string): ExerciseResult {
  const { id, number, title, lecture, name, checks } = exercise;
  const { maxPoints } = sumOf(checks.map(({ points }) => ({ points: 0, maxPoints: points })));
  const file = `exercises/${lecture}/${name}.ts`;
  return {
    id,
    number,
    title,
    file,
    status: "not-started",
    points: 0,
    maxPoints,
    problem,
    checks: [],
    printed: "",
    seconds: 0,
  };
}

/** Runs an exercise's checks on an answer, in a process of its own. */
export async function judge(
  exercise: LoadedExercise,
  answer: Compiled | CompileError,
  { only, seed, limits = LIMITS }: JudgeOptions = {},
): Promise<ExerciseResult> {
  if (answer instanceof CompileError)
    return { ...withoutAnswer(exercise, answer.message), status: "does-not-compile" };
  const job = { answer, checks: exercise.script, only, seed: seed ?? seedOf(answer.code), limits };
  const { verdicts, otherwise, printed, seconds } = await runChild(job);
  const checks = exercise.checks.map(({ name, points }, index) => {
    const verdict = verdicts.at(index) ?? otherwise;
    return { ...verdict, name, points: verdict.status === "right" ? points : 0, maxPoints: points };
  });
  const outcome = { status: overallStatus(checks), ...sumOf(checks), checks, printed, seconds };
  return { ...withoutAnswer(exercise, ""), problem: undefined, ...outcome };
}
