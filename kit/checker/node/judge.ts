import { createHash } from "node:crypto";
import { CompileError, type Compiled } from "./compile.js";
import type { Job, Limits } from "./job.js";
import type { LoadedExercise } from "./load-exercise.js";
import { overallStatus, sumOf, type ExerciseResult, type Verdict } from "../results.js";
import { runChild, type ChildResult } from "./run-child.js";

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

/** A loop or a hoard ends its process, but costs only its own check: a new process takes up the rest. */
async function runAll(job: Job, count: number): Promise<Omit<ChildResult, "last">> {
  const all = { verdicts: [] as Verdict[], printed: "", seconds: 0 };
  const [wanted, suspects] = [job.only ?? [...Array(count).keys()], [] as string[]];
  while (all.verdicts.length < count) {
    const done = all.verdicts.length;
    const only = wanted.filter((index) => index >= done);
    const { verdicts, last, printed, seconds } = await runChild({ ...job, only, suspects });
    all.verdicts.push(...[...verdicts, last].slice(done, count));
    all.printed ||= printed;
    all.seconds += seconds;
    if (last.status === "timed-out") suspects.push(...(last.uses ?? []).map(({ name }) => name));
    // It ended while the file was loading, as it would again.
    if (last.uses?.length === 0) while (all.verdicts.length < count) all.verdicts.push(last);
  }
  return all;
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
  const { verdicts, printed, seconds } = await runAll(job, exercise.checks.length);
  const checks = exercise.checks.map(({ name, points }, index) => {
    const verdict = verdicts[index];
    return { ...verdict, name, points: verdict.status === "right" ? points : 0, maxPoints: points };
  });
  const outcome = { status: overallStatus(checks), ...sumOf(checks), checks, printed, seconds };
  return { ...withoutAnswer(exercise, ""), problem: undefined, ...outcome };
}
