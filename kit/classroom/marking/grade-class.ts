import { CompileError } from "../../checker/node/compile.js";
import { LIMITS } from "../../checker/node/judge.js";
import { digestOfFolders } from "../../system/node/files.js";
import type { OutputFolder } from "../../system/node/output-folder.js";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { built } from "../../system/node/paths.js";
import { progressCounter } from "../../system/node/terminal-progress.js";
import type { Student } from "../submissions/students.js";
import { workedOn } from "./assignment.js";
import { audit, inspect, lostExercises, type Audit } from "./audit.js";
import type { Examiner } from "./examiner.js";
import { Journal } from "./journal.js";
import { mark, type Marking } from "./mark.js";
import { markedWork, type MarkedWork } from "./marked-work.js";

export interface ClassOptions extends Omit<Marking, "grade"> {
  /** Where results are kept for the next run. */
  folder: OutputFolder;
  /** For each check, in place of the limit that suits this machine. */
  timeout?: number;
}

export interface MarkedClass {
  works: MarkedWork[];
  /** About the exercises. */
  notices: string[];
  /** How many results were kept from an earlier run. */
  resumed: number;
}

/** Many exercises that nobody has answered are not worth the wait. */
const MOST_AUDITED_UNANSWERED = 12;

export async function gradeClass(
  students: Student[],
  examiners: Examiner[],
  options: ClassOptions,
): Promise<MarkedClass> {
  const { finder, folder, timeout } = options;
  const build = digestOfFolders(built(), ["wasm", "lib", "kit/checker", "kit/classroom/marking"]);
  const audited = new Journal(folder.stateFile("audits.jsonl"), build);
  const journal = new Journal(folder.stateFile("results.jsonl"), [build, timeout].join());

  examiners.forEach(inspect);
  const worked = workedOn(students, finder).map(({ id }) => id);
  const audits = await mapOnAllCores(examiners, async (examiner): Promise<Audit> =>
    examiners.length <= MOST_AUDITED_UNANSWERED || worked.includes(examiner.exercise.id)
      ? audit(examiner, audited)
      : { seconds: 2 * LIMITS.seconds, notices: [] },
  );

  const tasks = students.flatMap((student) =>
    examiners.map((examiner, n) => ({ student, examiner, seconds: timeout ?? audits[n].seconds })),
  );
  const tick = progressCounter("Answers graded", tasks.length);
  const marks = await mapOnAllCores(tasks, ({ student, examiner, seconds }) =>
    mark(student, examiner, {
      ...options,
      grade(answer) {
        const work =
          answer instanceof CompileError ? answer.message : answer.code + answer.sourceMap;
        return journal.resultOf(examiner.fingerprint + work, () => examiner.grade(answer, seconds));
      },
    }).finally(tick),
  );

  return {
    works: students.map((student, n) =>
      markedWork(student, marks.slice(n * examiners.length, (n + 1) * examiners.length), finder),
    ),
    notices: [...lostExercises(examiners), ...audits.flatMap(({ notices }) => notices)],
    resumed: journal.resumed,
  };
}
