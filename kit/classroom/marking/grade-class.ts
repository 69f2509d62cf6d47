import { digest, digestOfFolders } from "../../system/node/files.js";
import { CompileError } from "../../checker/node/compile.js";
import { sumOf, type ExerciseResult, type Points } from "../../checker/results.js";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { built } from "../../system/node/paths.js";
import { progressCounter } from "../../system/node/terminal-progress.js";
import type { Examiner } from "./examiner.js";
import type { Journal } from "./journal.js";
import { mark, type Marking } from "./mark.js";
import type { Student } from "../submissions/students.js";

export interface GradedStudent extends Student, Points {
  /** One for each exercise, in course order. */
  results: ExerciseResult[];
}

export interface ClassOptions extends Omit<Marking, "grade"> {
  journal: Journal;
  /** For each answer, in place of the limit that suits this machine. */
  timeout?: number;
}

export async function gradeClass(
  students: Student[],
  examiners: Examiner[],
  options: ClassOptions,
): Promise<GradedStudent[]> {
  const { journal, timeout } = options;
  const limits = await mapOnAllCores(examiners, (examiner) => examiner.calibrate());
  const build = [
    digestOfFolders(built(), ["wasm", "lib", "kit/checker", "kit/classroom/marking"]),
    timeout,
  ].join();

  const tasks = students.flatMap((student) =>
    examiners.map((examiner, n) => ({ student, examiner, seconds: timeout ?? limits[n] })),
  );
  const tick = progressCounter("Answers graded", tasks.length);
  const marks = await mapOnAllCores(tasks, ({ student, examiner, seconds }) =>
    mark(student, examiner, {
      ...options,
      grade(answer) {
        const work =
          answer instanceof CompileError ? answer.message : answer.code + answer.sourceMap;
        return journal.resultOf(digest(build + examiner.fingerprint + work), () =>
          examiner.grade(answer, seconds),
        );
      },
    }).finally(tick),
  );

  return students.map((student, n) => {
    const own = marks.slice(n * examiners.length, (n + 1) * examiners.length);
    const results = own.map(({ result }) => result);
    const notes = [...student.notes, ...own.flatMap((each) => each.notes)];
    if (
      !student.isRefused &&
      results.every(({ status, checks }) => status === "not-started" && checks.length === 0)
    )
      notes.push(
        "No answer to these exercises was found. An answer is a .ts file with its exercise's name.",
      );
    return { ...student, ...sumOf(results), results, notes };
  });
}
