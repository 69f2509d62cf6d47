import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { addressed } from "../classroom/adjustments/address.js";
import { adjusted } from "../classroom/adjustments/adjust.js";
import { AdjustmentsFile } from "../classroom/adjustments/adjustments-file.js";
import { copiesIn } from "../classroom/copies/copies.js";
import { Gradebook } from "../classroom/gradebook/gradebook.js";
import { Ledger } from "../classroom/gradebook/ledger.js";
import { remarksOn, seatsOf } from "../classroom/gradebook/seats.js";
import { addTeams } from "../classroom/gradebook/teams.js";
import {
  assignmentOf,
  scopeOf,
  workedOn,
  type AssignmentFlags,
} from "../classroom/marking/assignment.js";
import { checkout, examinersFor } from "../classroom/marking/checkout.js";
import { gradeClass } from "../classroom/marking/grade-class.js";
import { AMBIGUOUS } from "../classroom/marking/mark.js";
import { classPage } from "../classroom/reports/class-page.js";
import { feedbackFiles, feedbackFor, feedbackZip } from "../classroom/reports/feedback.js";
import { gradesCsv, keepEarlierGrades } from "../classroom/reports/grades-csv.js";
import { AnswerFinder } from "../classroom/submissions/find-answers.js";
import { readClass } from "../classroom/submissions/students.js";
import { OutputFolder } from "../system/node/output-folder.js";

export interface GradeFlags extends AssignmentFlags {
  out: string;
  gradebook?: string;
  column?: string;
  teams?: string;
  overwrite?: boolean;
  adjustments?: string;
  ambiguous?: "lowest" | "highest";
  timeout?: number;
}

function openGradebook(flags: GradeFlags): Gradebook | undefined {
  if (flags.gradebook !== undefined) return new Gradebook(flags.gradebook, flags.column);
  const idle = (["column", "teams", "overwrite"] as const).find(
    (flag) => flags[flag] !== undefined,
  );
  if (idle) throw new InputError(`--${idle} needs a --gradebook.`);
  return undefined;
}

export async function grade(input: string, flags: GradeFlags): Promise<void> {
  const { out, teams, overwrite, ambiguous, timeout } = flags;
  const course = checkout();
  assignmentOf(course, flags); // refuses a slip before the class is read
  const [finder, gradebook] = [new AnswerFinder(course), openGradebook(flags)];
  const roster = gradebook?.roster;
  const unknown = roster && teams !== undefined ? addTeams(roster, teams) : [];

  // Who has handed in what, and what the instructor has decided.
  const { students, notices } = await readClass(input, out, finder, roster);
  const scope = gradebook ? scopeOf(course, flags, workedOn(students, finder)) : { flags };
  const examiners = await examinersFor(assignmentOf(course, scope.flags));
  const ids = examiners.map(({ exercise }) => exercise.id);
  const folder = new OutputFolder(out, "grade");
  const [ledger, adjustments] = [
    new Ledger(folder),
    new AdjustmentsFile(folder, flags.adjustments),
  ];
  const placed = seatsOf(students, roster);
  const seats = addressed(adjustments.read(ids), placed, examiners, roster, notices);

  console.log(`Grading ${students.length} students on ${examiners.length} exercises.`);
  const everybody = [...new Set(seats.map(({ student }) => student))];
  const marked = await gradeClass(everybody, examiners, { finder, folder, ambiguous, timeout });
  if (marked.resumed > 0)
    console.log(`Resumed: ${marked.resumed} results were kept from an earlier run.`);
  const grades = seats.map((seat) => adjusted(marked.works[everybody.indexOf(seat.student)], seat));
  const filled = scope.doubt
    ? gradebook?.untouched(scope.doubt)
    : gradebook?.fill(grades, { ledger, overwrite });

  const absent = keepEarlierGrades(folder, grades);
  const toLookAt = [
    ...absent,
    ...(scope.notice ? [scope.notice] : []),
    ...marked.notices,
    ...grades.flatMap(({ label, notes }) => notes.map((note) => `${label}: ${note}`)),
    ...notices,
    ...unknown,
    ...remarksOn(placed, roster),
    ...copiesIn(marked.works, examiners, course),
    ...(filled?.notices ?? []),
  ];
  const [pages, zip] = [feedbackFiles(grades), await feedbackZip(grades)];
  if (filled) ledger.save();
  folder.write({
    "grades.csv": gradesCsv(grades),
    "index.html": classPage(marked.works, grades, pages, toLookAt),
    ...Object.fromEntries(grades.map((each, n) => [pages[n], feedbackFor(each).html])),
    ...(zip && { "feedback.zip": zip }),
    ...(filled && { "gradebook.csv": filled.bytes }),
  });
  if (absent.length === 0) folder.removeStale();
  adjustments.remember(ids);

  const at = (name: string): string => path.join(out, name);
  if (toLookAt.length > 0) console.log(["\nTo look at:", ...toLookAt].join("\n  "));
  if (marked.works.some(({ doubts }) => doubts.some(({ why }) => why === AMBIGUOUS)))
    console.log("  To count the better of ambiguous files, run again with --ambiguous highest.");
  console.log(
    `\nThe grades are in ${at("grades.csv")}, and the class page is ${at("index.html")}.`,
  );
  const count = grades.filter(({ comments }) => comments.length > 0).length;
  console.log(
    count > 0
      ? `${count} of them have adjustments from ${adjustments.file}.`
      : `To change points or add comments, edit ${adjustments.file} and run this again.`,
  );
  if (zip) console.log(`Upload ${at("feedback.zip")} to hand the feedback back.`);
  if (filled) console.log(`Import ${at("gradebook.csv")}: ${filled.summary}.`);
}
