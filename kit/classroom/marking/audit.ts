// Finds what an instructor's edit may have done to an exercise, before it costs or gives anybody points.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import type { HiddenChecks, MistakeEdits } from "../../checker/exercise.js";
import { answersBeside } from "../../checker/node/check-exercise.js";
import { compileAnswer, compileCourseFiles } from "../../checker/node/compile.js";
import { evaluate } from "../../checker/node/evaluate.js";
import type { ExerciseResult } from "../../checker/results.js";
import { solutionFile, stubsIn, THROWS_NOT_STARTED } from "../../course/node/exercises.js";
import { textOf } from "../../system/node/files.js";
import { messageOf } from "../../system/text.js";
import type { Examiner } from "./examiner.js";
import type { Journal } from "./journal.js";

export interface Audit {
  /** A fair time limit for this machine. */
  seconds: number;
  /** Weaknesses that may be meant. What cannot be meant is thrown. */
  notices: string[];
}

function refuse({ exercise }: Examiner, fault: string): never {
  throw new InputError(`${exercise.id} is inconsistent, so nothing was graded: ${fault}`);
}

/** What shows without running anything. */
export function inspect(examiner: Examiner): void {
  const { checks, script, checkFile } = examiner.exercise;
  const names = checks.map(({ name }) => name);
  for (const [n, { name, points }] of checks.entries()) {
    if (!(Number.isFinite(points) && points >= 0))
      refuse(
        examiner,
        `its check "${name}" is worth ${points} points. Give it a number from 0 up in ${checkFile}.`,
      );
    if (names.indexOf(name) < n)
      refuse(examiner, `two of its checks are called "${name}". Rename one in ${checkFile}.`);
  }
  if (examiner.maxPoints === 0)
    refuse(examiner, `it is worth no points. Give some in ${checkFile}.`);
  const hidden = (evaluate(script, checkFile).hidden ?? {}) as HiddenChecks;
  const lost = Object.keys(hidden).find((name) => !names.includes(name));
  if (lost !== undefined) {
    const file = solutionFile(examiner.exercise, ".hidden.ts");
    refuse(
      examiner,
      `no check is called "${lost}", so that hidden trial would never run. Give it its check's name in ${file}.`,
    );
  }
}

/** An exercise drops out of the course, and out of the maximum, when its check file is lost or renamed. */
export function lostExercises(examiners: Examiner[]): string[] {
  const lectures = new Map(examiners.map(({ exercise }) => [exercise.lecture, exercise]));
  return [...lectures.values()].flatMap((exercise) =>
    readdirSync(path.dirname(solutionFile(exercise, ".ts")))
      .flatMap((file) => /^(.*)\.hidden\.ts$/.exec(file)?.[1] ?? [])
      .filter((name) => !existsSync(path.join(exercise.checkFile, "..", `${name}.check.ts`)))
      .map(
        (name) =>
          `${exercise.id.slice(0, 2)}/${name} has hidden trials but no ${name}.check.ts, so it was not graded. Restore that, or remove them.`,
      ),
  );
}

async function mistakesOf({ exercise }: Examiner): Promise<MistakeEdits> {
  const file = solutionFile(exercise, ".mistakes.ts");
  if (!existsSync(file)) return {};
  const script = await compileCourseFiles({ edits: file }).catch((error: unknown) => {
    throw new InputError(
      `${file} is damaged, so nothing was graded. The cause: ${messageOf(error)}`,
    );
  });
  return evaluate(script, file).edits as MistakeEdits;
}

/** Tries the solution, the starter, a constant and each known mistake. `journal` spares the last three next time. */
export async function audit(examiner: Examiner, journal?: Journal): Promise<Audit> {
  const { exercise, starter } = examiner;
  const { id, name, answerFile } = exercise;
  const { seconds, result } = await examiner.calibrate();
  const solution = solutionFile(exercise, ".ts");
  function attempt(text: string, beside: string): Promise<ExerciseResult> {
    const run = async (): Promise<ExerciseResult> =>
      examiner.run(
        await compileAnswer(name, (wanted) =>
          wanted === name ? text : answersBeside(beside)(wanted),
        ),
        seconds,
      );
    return journal?.resultOf(examiner.fingerprint + text, run) ?? run();
  }

  const untouched = await attempt(starter, answerFile);
  const done = untouched.checks.find(({ status }) => status !== "not-started");
  if (untouched.status !== "not-started") {
    const what =
      done?.status === "right"
        ? `earns the points of "${done.name}"`
        : `fails: ${done?.message ?? untouched.problem ?? done?.name}`;
    refuse(
      examiner,
      `its starter ${what}. Put ${answerFile} back, or make the checks ask for what it states.`,
    );
  }
  const constant = await attempt(starter.replace(THROWS_NOT_STARTED, "return 1"), answerFile);
  if (constant.status === "right")
    refuse(
      examiner,
      `"return 1" earns all its points. Make the checks in ${exercise.checkFile} stricter.`,
    );

  const used = result.checks.flatMap(({ uses = [] }) => uses.map((use) => use.name));
  const faults = [
    ...constant.checks
      .filter(({ points }) => points > 0)
      .map((check) => `"return 1" earns the points of "${check.name}".`),
    ...stubsIn(starter)
      .filter((stub) => !used.includes(stub))
      .map((stub) => `no check tries ${stub}, which the starter asks for.`),
    ...result.checks.flatMap((check) =>
      (check.uses ?? [])
        .filter(({ isHidden }) => isHidden)
        .map(
          (use) =>
            `"${check.name}" needs ${use.name} in its hidden trial only, so grading can give less than check.`,
        ),
    ),
  ];
  for (const [mistake, edit] of Object.entries(await mistakesOf(examiner))) {
    const text = textOf(solution);
    if (!text.includes(edit.replace))
      faults.push(
        `the edit for the mistake "${mistake}" does not fit the solution, and was not tried.`,
      );
    else if (
      (
        await attempt(
          text.replace(edit.replace, () => edit.with),
          solution,
        )
      ).status === "right"
    )
      faults.push(`the known mistake "${mistake}" earns all points.`);
  }
  return { seconds, notices: faults.map((fault) => `The exercise ${id} may be faulty: ${fault}`) };
}
