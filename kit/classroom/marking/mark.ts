import type { ExerciseFiles } from "../../course/node/exercises.js";
import { compileAnswer, type Compiled, type CompileError } from "../../checker/node/compile.js";
import { withoutAnswer } from "../../checker/node/judge.js";
import type { ExerciseResult } from "../../checker/results.js";
import { tidy } from "../submissions/identity.js";
import { pathOf } from "../submissions/entries.js";
import type { Examiner } from "./examiner.js";
import { fileBeside, findAnswers } from "../submissions/find-answers.js";
import type { SourceFile, Student } from "../submissions/students.js";

export interface Marking {
  /** Every exercise of the course. */
  all: ExerciseFiles[];
  /** Which file counts, where several could be the answer. */
  ambiguous: "lowest" | "highest";
  grade(answer: Compiled | CompileError): Promise<ExerciseResult>;
}

export interface Mark {
  result: ExerciseResult;
  notes: string[];
}

const MOST_CANDIDATES = 8;

const nameOf = (file: SourceFile): string => tidy(pathOf(file));

/** Finds one student's answer to one exercise, and grades it. */
export async function mark(
  student: Student,
  { exercise, starter }: Examiner,
  marking: Marking,
): Promise<Mark> {
  const { id, name } = exercise;
  const { candidates, passedOver, isLoose } = findAnswers(
    student.files,
    exercise,
    starter,
    marking.all,
  );
  if (candidates.length === 0)
    return {
      result: withoutAnswer(
        exercise,
        student.isRefused ? "Not graded." : `No ${name}.ts was handed in.`,
      ),
      notes: [],
    };
  if (candidates.length > MOST_CANDIDATES) {
    const problem = `${candidates.length} files could be the answer, and none was graded. Keep one.`;
    return { result: withoutAnswer(exercise, problem), notes: [`${id} is ambiguous: ${problem}`] };
  }

  const graded: { file: SourceFile; result: ExerciseResult }[] = [];
  for (const file of candidates) {
    const read = (wanted: string): string | undefined =>
      (wanted === name ? file : fileBeside(student.files, file, wanted))?.text;
    graded.push({ file, result: await marking.grade(await compileAnswer(name, read)) });
  }
  const sign = marking.ambiguous === "lowest" ? 1 : -1;
  const [{ file, result }] = graded.toSorted((a, b) => sign * (a.result.points - b.result.points));

  const notes: string[] = [];
  if (graded.length > 1) {
    const each = graded.map((one) => `${nameOf(one.file)} earns ${one.result.points}`).join(", ");
    notes.push(
      `${id} is ambiguous, as ${graded.length} files could be the answer: ${each}. The ${marking.ambiguous} counts.`,
    );
  } else if (isLoose) notes.push(`${id}: ${nameOf(file)} was taken for ${name}.ts.`);
  if (passedOver.length > 0) {
    const others = passedOver.slice(0, MOST_CANDIDATES).map(nameOf).join(", ");
    notes.push(
      `${id} is ambiguous: ${nameOf(file)} was graded, for its name and place, but ${others} could also be the answer.`,
    );
  }
  return { result, notes };
}
