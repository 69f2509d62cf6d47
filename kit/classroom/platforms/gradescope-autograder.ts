// What run_autograder starts, with the folder that holds source/, submission/ and results/.
import { readFileSync } from "node:fs";
import path from "node:path";
import { save } from "../../system/node/files.js";
import { details } from "../../checker/feedback.js";
import { asJson } from "../../system/json.js";
import { assignmentOf } from "../marking/assignment.js";
import { examinersFor } from "../marking/checkout.js";
import { mark, unmarked } from "../marking/mark.js";
import { markedWork } from "../marking/marked-work.js";
import { entriesOfFolder } from "../submissions/entries.js";
import { AnswerFinder } from "../submissions/find-answers.js";
import { readFiles } from "../submissions/read-files.js";
import { studentOf } from "../submissions/students.js";
import { SETTINGS_FILE, type AutograderSettings } from "./gradescope.js";

/** After ten minutes Gradescope gives no points at all, so we stop before that. */
const MOST_MINUTES = 9;
/** Every exercise gets this long before any gets longer, so that endless loops cost only themselves. */
const FIRST_SECONDS = 3;

const [source, submission, results] = ["source", "submission", "results"].map((name) =>
  path.join(process.argv[2], name),
);
const { visibility, ...flags } = JSON.parse(
  readFileSync(path.join(source, SETTINGS_FILE), "utf8"),
) as AutograderSettings;
const examiners = await examinersFor(assignmentOf(source, flags));
const finder = new AnswerFinder(source);
const files = await readFiles(entriesOfFolder(submission));
const student = studentOf({ name: "", members: [], uploads: [], files });
const marks = examiners.map((examiner) =>
  unmarked(examiner, "The autograder ran out of time before this exercise. Tell your instructor."),
);

function writeResults(): void {
  const tests = marks.map(({ result, notes }) => ({
    name: `${result.id} · ${result.title}`,
    number: `${parseInt(result.id, 10)}.${result.number}`,
    score: result.points,
    max_score: result.maxPoints,
    status: result.status === "right" ? "passed" : "failed",
    output: [
      ...notes,
      details(result) || (result.status === "right" ? "Right." : "Not started."),
    ].join("\n"),
    output_format: "text",
    visibility,
  }));
  save(
    path.join(results, "results.json"),
    asJson({
      output: markedWork(student, marks, finder).notes.join("\n"),
      output_format: "text",
      visibility,
      tests,
    }),
  );
}

async function markWithin(n: number, seconds: number): Promise<void> {
  const examiner = examiners[n];
  marks[n] = await mark(student, examiner, {
    finder,
    ambiguous: "lowest",
    grade: (answer) => examiner.grade(answer, seconds),
  });
  writeResults();
}

writeResults();
setTimeout(() => process.exit(0), 60_000 * MOST_MINUTES).unref();
for (const n of examiners.keys()) await markWithin(n, FIRST_SECONDS);
for (const n of examiners.keys()) {
  if (marks[n].result.status === "timed-out")
    await markWithin(n, (await examiners[n].calibrate()).seconds);
}
