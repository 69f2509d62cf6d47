// Makes sure that nothing which students or the public get gives an answer away.
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { answersBeside } from "../../checker/node/check-exercise.js";
import { compileAnswer } from "../../checker/node/compile.js";
import { judge } from "../../checker/node/judge.js";
import { loadExercise } from "../../checker/node/load-exercise.js";
import { COMMENTS } from "../../course/answer-files.js";
import {
  solutionFile,
  stubsIn,
  THROWS_NOT_STARTED,
  type ExerciseFiles,
} from "../../course/node/exercises.js";
import { textOf } from "../../system/node/files.js";

/** The statements of a solution that are long enough to be its own, without their spaces. */
function linesOf(exercise: ExerciseFiles): string[] {
  const lines = textOf(solutionFile(exercise, ".ts")).replace(COMMENTS, "").split("\n");
  return lines
    .filter((line) => /^\s+.*;\s*$/.test(line))
    .map((line) => line.replace(/\s/g, ""))
    .filter((line) => line.length >= 30);
}

/** Whether a text has at least half of the lines of an exercise's solution, as code or otherwise. */
export function showsSolution(text: string, exercise: ExerciseFiles): boolean {
  const [lines, packed] = [linesOf(exercise), text.replace(/\s/g, "")];
  return (
    lines.length > 0 && 2 * lines.filter((line) => packed.includes(line)).length >= lines.length
  );
}

/** From a function's first line to its last, with nothing in it but the throw. */
const STUB = new RegExp(
  String.raw`^export function .*(\n  .*,)*(\n\).*)? \{\n  ${THROWS_NOT_STARTED.source};\n\}`,
  "gm",
);

/** Beside its stubs it has only types and data, since any other code needs a bracket, an arrow or an import. */
function isBare(starter: string): boolean {
  const rest = starter.replace(COMMENTS, "").replace(STUB, "");
  return !/\(|=>|^import (?!type)|^export [{*]/m.test(rest);
}

/** A line of the solution, a stub's declaration, a `return`, or three statements of any kind. */
function hasCodeInComments(starter: string, exercise: ExerciseFiles): boolean {
  const comments = (starter.match(COMMENTS) ?? []).join("\n");
  const statements = comments
    .split("\n")
    .filter((line) => /[=(].*;\s*$/.test(line) && !/\bimport\b/.test(line));
  return (
    linesOf(exercise).some((line) => comments.replace(/\s/g, "").includes(line)) ||
    stubsIn(starter).some((name) => comments.includes(`function ${name}(`)) ||
    /^\W*return\b.*;\s*$/m.test(comments) ||
    statements.length >= 3
  );
}

/** Why a starter is none, if it is not. One that does more than throw must meet its checks to be judged. */
async function faultOf(exercise: ExerciseFiles, starter: string): Promise<string | undefined> {
  if (!/["']not started["']/.test(starter)) return 'no longer throws "not started"';
  if (hasCodeInComments(starter, exercise)) return "has an answer's code in a comment";
  if (isBare(starter)) return undefined;
  const { checks, status } = await judge(
    await loadExercise(exercise),
    await compileAnswer(exercise.name, answersBeside(exercise.answerFile)),
  );
  const begun = checks.find((check) => check.status !== "not-started");
  if (begun) return `no longer throws "not started" for the check "${begun.name}"`;
  if (status !== "not-started") return "does not compile";
  return showsSolution(starter, exercise) ? "has most of the solution's lines" : undefined;
}

/** The statement of an exercise, for others to see. */
export async function starterOf(exercise: ExerciseFiles): Promise<string> {
  const starter = textOf(exercise.answerFile);
  const fault = await faultOf(exercise, starter);
  if (!fault) return starter;
  throw new InputError(
    `${path.resolve(exercise.answerFile)} ${fault}, so it might give an answer away. Put the starter back.`,
  );
}
