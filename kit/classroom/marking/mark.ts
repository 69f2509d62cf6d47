// Finds one student's answer to one exercise, and grades it.
import { compileAnswer, type Compiled, type CompileError } from "../../checker/node/compile.js";
import { withoutAnswer } from "../../checker/node/judge.js";
import { tidyPoints, type ExerciseResult, type Points } from "../../checker/results.js";
import { tidy } from "../people.js";
import { fileName, pathOf } from "../submissions/entries.js";
import {
  fileBeside,
  scriptsIn,
  type AnswerFinder,
  type Script,
} from "../submissions/find-answers.js";
import type { Student } from "../submissions/students.js";
import type { Examiner } from "./examiner.js";

export interface Marking {
  finder: AnswerFinder;
  /** Which file counts, where several could be the answer. By default the lowest does, and leaves a doubt. */
  ambiguous?: "lowest" | "highest";
  grade(answer: Compiled | CompileError): Promise<ExerciseResult>;
}

export interface Mark {
  result: ExerciseResult;
  notes: string[];
  /** Why the points may not be what the student has earned. */
  doubt?: string;
  /** The answer that counts, and then the files that it imports. */
  counted: Script[];
  /** All that were graded, or are named in the notes. */
  seen: Script[];
}

export const AMBIGUOUS =
  "its files earn different points; choose with --ambiguous lowest or highest";

const MOST_CANDIDATES = 8;

const shown = (file: Script): string => tidy(pathOf(file));

function weighted(result: ExerciseResult, weight: number): ExerciseResult {
  const scaled = <Part extends Points>(part: Part): Part => ({
    ...part,
    points: tidyPoints(weight * part.points),
    maxPoints: tidyPoints(weight * part.maxPoints),
  });
  return { ...scaled(result), checks: result.checks.map(scaled) };
}

export function unmarked({ exercise, weight }: Examiner, problem: string): Mark {
  return {
    result: weighted(withoutAnswer(exercise, problem), weight),
    notes: [],
    counted: [],
    seen: [],
  };
}

export async function mark(student: Student, examiner: Examiner, marking: Marking): Promise<Mark> {
  const { id, name } = examiner.exercise;
  const scripts = scriptsIn(student.files);
  const { candidates, passedOver, isLoose, areInPlace } = marking.finder.find(
    scripts,
    examiner.exercise,
  );
  if (candidates.length === 0)
    return unmarked(examiner, student.isRefused ? "Not graded." : `No ${name}.ts was handed in.`);
  if (candidates.length > MOST_CANDIDATES) {
    const problem = `${candidates.length} files could be the answer, and none was graded. Keep one.`;
    return {
      ...unmarked(examiner, problem),
      notes: [`${id} is ambiguous: ${problem}`],
      doubt: `${id} is ambiguous`,
      seen: candidates,
    };
  }

  const graded: { counted: Script[]; result: ExerciseResult }[] = [];
  for (const file of candidates) {
    const read = new Set([file]);
    const answer = await compileAnswer(name, (wanted) => {
      const found = wanted === name ? file : fileBeside(scripts, file, wanted);
      if (found) read.add(found);
      return found?.text;
    });
    graded.push({
      counted: [...read],
      result: weighted(await marking.grade(answer), examiner.weight),
    });
  }
  // `update` has put the second file there, and `check` has told the student that the best counts.
  const rule = areInPlace ? "highest" : (marking.ambiguous ?? "lowest");
  const ranked = graded.toSorted((a, b) => a.result.points - b.result.points);
  const [lowest, highest] = [ranked[0], ranked[ranked.length - 1]];
  const { counted, result } = { lowest, highest }[rule];

  const notes: string[] = [];
  if (graded.length > 1) {
    const each = graded
      .map((one) => `${shown(one.counted[0])} earns ${one.result.points}`)
      .join(", ");
    const cause = areInPlace
      ? "was answered in a new version too"
      : `is ambiguous, as ${graded.length} files could be the answer`;
    notes.push(`${id} ${cause}: ${each}. The ${rule} counts.`);
  } else if (isLoose || (areInPlace && fileName(counted[0]) !== `${name}.ts`))
    notes.push(`${id}: ${shown(counted[0])} was taken for ${name}.ts.`);
  const used = graded.flatMap((one) => one.counted);
  const others = passedOver.filter((file) => !used.includes(file));
  if (others.length > 0)
    notes.push(
      `${id} is ambiguous: ${shown(counted[0])} was graded, for its name and place, but ${others.map(shown).join(", ")} could also be the answer.`,
    );
  const isOpen = !areInPlace && !marking.ambiguous && lowest.result.points < highest.result.points;
  let doubt = isOpen ? AMBIGUOUS : undefined;
  if (result.status === "not-started" && others.length > 0)
    doubt = `an answer may be in ${shown(others[0])}`;
  return { result, notes, doubt, counted, seen: [...used, ...others] };
}
