import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { checkout, examinersFor } from "../classroom/marking/checkout.js";
import { gradeClass } from "../classroom/marking/grade-class.js";
import { Gradebook } from "../classroom/gradebook/gradebook.js";
import { Journal } from "../classroom/marking/journal.js";
import { reports } from "../classroom/reports/reports.js";
import { readClass } from "../classroom/submissions/students.js";
import { listExercises } from "../course/node/exercises.js";
import { OutputFolder } from "../system/node/output-folder.js";
import type { LectureFlags } from "./handout.js";

export interface GradeFlags extends LectureFlags {
  out: string;
  gradebook?: string;
  column?: string;
  ambiguous: "lowest" | "highest";
  timeout?: number;
}

export async function grade(input: string, flags: GradeFlags): Promise<void> {
  const { out, lectures, column, ambiguous, timeout } = flags;
  if (column !== undefined && flags.gradebook === undefined)
    throw new InputError("--column needs a --gradebook.");
  const all = listExercises(checkout());
  const gradebook =
    flags.gradebook === undefined ? undefined : new Gradebook(flags.gradebook, column);
  const examiners = await examinersFor(checkout(), lectures);
  const { students, strays } = await readClass(
    input,
    out,
    all.map(({ lecture }) => lecture),
  );
  console.log(`Grading ${students.length} students on ${examiners.length} exercises.`);

  const folder = new OutputFolder(out, "grade");
  const journal = new Journal(folder.stateFile("results.jsonl"));
  const graded = await gradeClass(students, examiners, { all, ambiguous, timeout, journal });
  if (journal.resumed > 0)
    console.log(`Resumed: ${journal.resumed} results were kept from an earlier run.`);

  const filled = gradebook?.fill(graded);
  const notices = [
    ...graded.flatMap(({ label, notes }) => notes.map((note) => `${label}: ${note}`)),
    ...strays.map((file) => `${file} is in no student's folder, and was left out.`),
    ...(filled?.notices ?? []),
  ];
  folder.write({ ...reports(graded, notices), ...(filled && { "gradebook.csv": filled.bytes }) });
  folder.removeStale();

  if (notices.length > 0) console.log(["\nTo look at:", ...notices].join("\n  "));
  if (ambiguous === "lowest" && notices.some((line) => line.endsWith("The lowest counts.")))
    console.log("  To count the better of such files, run again with --ambiguous highest.");
  console.log(
    `\nThe grades are in ${path.join(out, "grades.csv")}, and the class page is ${path.join(out, "index.html")}.`,
  );
  if (filled) console.log(`Import ${path.join(out, "gradebook.csv")}: ${filled.summary}.`);
}
