// A gradebook's whole way through `grade`, with the points made up in place of running any answer.
import { addressed } from "../../dist/kit/classroom/adjustments/address.js";
import { adjusted } from "../../dist/kit/classroom/adjustments/adjust.js";
import { readAdjustments } from "../../dist/kit/classroom/adjustments/adjustments-file.js";
import { Gradebook } from "../../dist/kit/classroom/gradebook/gradebook.js";
import { Ledger } from "../../dist/kit/classroom/gradebook/ledger.js";
import { remarksOn, seatsOf } from "../../dist/kit/classroom/gradebook/seats.js";
import { addTeams } from "../../dist/kit/classroom/gradebook/teams.js";
import { sortClass } from "../../dist/kit/classroom/submissions/sort-class.js";
import { studentOf } from "../../dist/kit/classroom/submissions/students.js";
import { OutputFolder } from "../../dist/kit/system/node/output-folder.js";
import { scratch, write } from "./course.js";

const folder = scratch();
const EXAMINERS = [
  {
    exercise: { id: "05/rescale", name: "rescale", lecture: "05-velocity-rescaling" },
    maxPoints: 30,
  },
];

/** The owner of a folder or a platform's file of this name, who earns 20 of 30 points. `identity` is inside. */
export function student(upload, { identity, file = "rescale.ts", ...more } = {}) {
  const parts = /\.ts$/.test(upload) ? [upload] : [...upload.split("/"), file];
  const clues = { courseNames: [], exercisesOf: () => [], enrolled: () => undefined };
  const [bundle] = sortClass([{ parts, identity, text: "" }], "", clues).bundles;
  return { ...studentOf(bundle), points: 20, ...more };
}

function workOf(owner) {
  const results = [{ id: "05/rescale", points: owner.points ?? 0, maxPoints: 30 }];
  const doubts =
    owner.isRefused || owner.files.length === 0
      ? [{ id: "05/rescale", why: "there is a doubt" }]
      : [];
  return { student: owner, maxPoints: 30, results, notes: [], doubts };
}

/** Runs with the same `out` share a ledger. `teams` and `adjustments` are the texts of those files. */
export function fill(
  content,
  students,
  { column, teams, adjustments = "student", out = scratch(), overwrite } = {},
) {
  const gradebook = new Gradebook(write(folder, "export.csv", content), column);
  const { roster } = gradebook;
  const notices = teams ? addTeams(roster, write(folder, "teams.csv", teams)) : [];
  const seats = seatsOf(students, roster);
  const rows = readAdjustments(write(folder, "adjustments.csv", adjustments));
  const grades = addressed(rows, seats, EXAMINERS, roster, notices).map((seat) =>
    adjusted(workOf(seat.student), seat),
  );
  const ledger = new Ledger(new OutputFolder(out, "grade"));
  const filled = gradebook.fill(grades, { ledger, overwrite });
  ledger.save();
  return {
    ...filled,
    grades,
    text: filled.bytes.toString(),
    notices: [...notices, ...filled.notices],
    remarks: remarksOn(seats, roster),
    cells: roster.layout.people.map((row) => row[roster.layout.grade]),
  };
}
