import { expect, test } from "vitest";
import { fill, student } from "../../helpers/gradebook.js";

const SHEET = `Identifier,Full name,ID number,Status,Group,Grade,Maximum Grade
Participant 11,Ada Lovelace,a1,Submitted for grading - 1 day 3 hours late,Ada Lovelace,,30.00
Participant 12,Bo Li,b2,Submitted for grading - Extension granted until: 3 May 2027,Pair,,30.00
Participant 13,Cy Young,c3,Submitted for grading,Pair,,30.00
Participant 14,Di Prince,d4,No submission - Assignment is overdue by: 2 days,,,30.00
`;
const CLASS = ["Ada Lovelace_11", "Pair_7"].map((prefix) =>
  student(`${prefix}_assignsubmission_file`),
);
const adjust = (rows, sheet = SHEET, students = CLASS) =>
  fill(sheet, students, { adjustments: `student,exercise,set,add,penalty,comment\n${rows}` });

test.each([
  ["", "20,20,20,"],
  ["Ada Lovelace,05/rescale,25", "25,20,20,"],
  ['a1,,,"2,5"\nParticipant 11,rescale,,-1', "21.5,20,20,"],
  ["Pair,,,3\nCy Young,,,-30", "20,23,0,"],
  ["Pair,,,15", "20,30,30,"],
  ["Bo Li,,,-5\nPair,,25", "20,20,25,"],
  ["late,,,,10%", "18,20,20,"],
  ["late,,,,10 % a day", "16,20,20,"],
  ["Ada Lovelace,,,,0\nlate,,,,5", "20,20,20,"],
  ["late,,,,50%\nAda Lovelace,,28", "28,20,20,"],
  ["everybody,,,1\nDi Prince,,12", "21,21,21,12"],
  ["Di Prince,,,2", "20,20,20,"],
])("the adjustments %j give %s", (rows, cells) => expect(adjust(rows).cells.join()).toBe(cells));

test("a team that has handed in nothing can be given a total", () =>
  expect(adjust("Pair,,7", SHEET, [CLASS[0]]).cells.join()).toBe("20,7,7,"));

test("what is said to each member stays out of the team's feedback", () => {
  const { grades } = adjust("Bo Li,,,,,Good.\nCy Young,,,-5,,You did none of it.");
  expect(
    grades.slice(1).map(({ label, points, comments }) => [label, points, comments.at(-1)]),
  ).toEqual([
    ["Pair", 20, undefined],
    ["Bo Li (Pair)", 20, "Good."],
    ["Cy Young (Pair)", 15, "You did none of it."],
  ]);
});

test("a total that is set replaces a grade set by hand, and settles a doubt", () =>
  expect(
    adjust("Ada Lovelace,,9", SHEET.replace("Lovelace,,30", "Lovelace,4,30"), [
      { ...CLASS[0], isRefused: true },
    ]).cells[0],
  ).toBe("9"));

test.each([
  ["Zur Bewertung abgegeben - 2 Tage später", "16"],
  ["Submitted for grading - 5 mins 3 secs late - Graded", "18"],
  ["Submitted - 2 päivää myöhässä", ""],
])("a penalty by the day reads %j", (status, cell) =>
  expect(adjust("late,,,,2 a day", SHEET.replace(/Submitted[^,]*/, status)).cells[0]).toBe(cell),
);

test("Canvas and ILIAS say that work is late, but not by how much", () => {
  const sheet = "Student,ID,SIS Login ID,Section,HW (1)\nAda,1,,One,\nBo Li,2,bo,One,\n";
  const late = [
    student("ada_LATE_1_900_rescale.ts"),
    student("Li_Bo_bo_5", { file: "Late Submission - rescale.ts" }),
  ];
  expect(adjust("late,,,,25%", sheet, late).cells).toEqual(["15", "15"]);
  expect(adjust("late,,,,25% a day", sheet, late)).toMatchObject({
    cells: ["", ""],
    notices: [expect.stringContaining("does not tell the days"), expect.anything()],
  });
});

test.each([
  ["Ada Lovelase,,5", /row 2: there is no "Ada Lovelase".*Did you mean "Ada Lovelace"/],
  ["a1,06/gauss,5", /no single exercise of this assignment/],
  ["a1,,85", /sets 85 points of 30/],
  ["a1,,five", /"five" cannot stand under "set"/],
  ["a1,,,,110%", /is no penalty/],
  ["a1,,,,,Good, but late", /"but late" is in no column/],
  [",,5", /names no student/],
])("the row %j is refused", (row, words) => expect(() => adjust(row)).toThrow(words));

test.each([
  ["statphys adjustments 2\nstudent,set", /newer statphys/],
  ["student,penality", /Did you mean "penalty"/],
  ["Ada,5", /no row of titles/],
])("the file %j is refused", (adjustments, words) =>
  expect(() => fill(SHEET, CLASS, { adjustments })).toThrow(words),
);
