import fc from "fast-check";
import { expect, test } from "vitest";
import { AnswerFinder, scriptsIn } from "../../../dist/kit/classroom/submissions/find-answers.js";
import { writeIdentity } from "../../../dist/kit/classroom/submissions/identity.js";
import { readClass } from "../../../dist/kit/classroom/submissions/students.js";
import { folderOf, zipped } from "../../helpers/class.js";
import { ROOT, scratch } from "../../helpers/course.js";

const finder = new AnswerFinder(ROOT);
const read = async (files, enrolled) =>
  (await readClass(folderOf(files), scratch(), finder, enrolled)).students;
const textsOf = ({ files }) => scriptsIn(files).map(({ text }) => text);
const summary = async (...args) =>
  (await read(...args)).map((student) => `${student.label}: ${textsOf(student)}`);
const zip = (text, name, id = "1") =>
  zipped({
    ...(name && { "submission.json": writeIdentity({ name, id }, "0.1.0") }),
    "rescale.ts": text,
  });
const L05 = "05-velocity-rescaling";

test.each([
  [
    "a spreadsheet beside the class",
    {
      "Sheet 1/Sheet 1.xlsx": "",
      "Sheet 1/Submissions/ada/rescale.ts": "a",
      "Sheet 1/Submissions/bo/rescale.ts": "b",
    },
    ["ada: a", "bo: b"],
  ],
  [
    "ILIAS, with one student",
    { "Blatt 1/Blatt 1.xlsx": "", "Blatt 1/Abgaben/Mueller_Zoe_zm_7/rescale.ts": "z" },
    ["Mueller_Zoe_zm_7: z"],
  ],
  [
    "ILIAS's teams",
    {
      "S/Submissions/Team 5/A_B_ab_1/rescale.ts": "a",
      "S/Submissions/Team 5/C_D_cd_2/temperature.ts": "c",
      "S/Submissions/Team 6/E_F_ef_3/rescale.ts": "e",
    },
    ["Team 5: a,c", "Team 6: e"],
  ],
  [
    "tutorials",
    {
      "Tutorial 1/ada/rescale.ts": "a",
      "Tutorial 1/bo/temperature.ts": "b",
      "Tutorial 2/cy/rescale.ts": "c",
    },
    ["ada: a", "bo: b", "cy: c"],
  ],
  [
    "tutors",
    {
      "Mondays/s1/rescale.ts": "a",
      "Mondays/s2/rescale.ts": "b",
      "Fridays/Cy Young/rescale.ts": "c",
      "Fridays/Di Prince/temperature.ts": "d",
    },
    ["Cy Young: c", "Di Prince: d", "s1: a", "s2: b"],
  ],
  [
    "late work beside the rest",
    { "ada/rescale.ts": "a", "late/bo/rescale.ts": "b", "late/cy.zip": await zip("c") },
    ["ada: a", "bo: b", "cy: c"],
  ],
  [
    "a folder named after the lecture",
    { [`${L05}/ada/rescale.ts`]: "a", [`${L05}/bo/rescale.ts`]: "b" },
    ["ada: a", "bo: b"],
  ],
  [
    "the instructor's own copy",
    { "hw/rescale.ts": "!", "hw/ada/rescale.ts": "a", "hw/bo/rescale.ts": "b" },
    ["ada: a", "bo: b"],
  ],
  [
    "a stray submission.json",
    {
      "submission.json": writeIdentity({ name: "A", id: "1" }, "0.1.0"),
      "ada/rescale.ts": "a",
      "bo/rescale.ts": "b",
    },
    ["ada: a", "bo: b"],
  ],
  [
    "a download that was not unpacked",
    {
      "download.zip": await zipped({
        "A_1_assignsubmission_file/s.zip": await zip("a"),
        "B_2_assignsubmission_file/s.zip": await zip("b"),
      }),
      "cy/rescale.ts": "c",
    },
    ["A: a", "B: b", "cy: c"],
  ],
  [
    "names in the files' names",
    { "ada_rescale.ts": "a", "ada_temperature.ts": "t", "rescale-bo.ts": "b" },
    ["ada: a,t", "bo: b"],
  ],
  [
    "Gradescope's export",
    {
      "export/submission_1/rescale.ts": "a",
      "export/submission_2/rescale.ts": "b",
      "export/metadata.yml": "",
    },
    ["submission_1: a", "submission_2: b"],
  ],
  [
    "names that only look like Canvas's",
    { "sheet_1_2026_ada.zip": await zip("a"), "sheet_1_2026_bo.zip": await zip("b") },
    ["sheet_1_2026_ada: a", "sheet_1_2026_bo: b"],
  ],
  [
    "the same, with student numbers",
    { "hw_5_1001_ada.zip": await zip("a"), "hw_5_1002_bo.zip": await zip("b") },
    ["hw_5_1001_ada: a", "hw_5_1002_bo: b"],
  ],
  [
    "the same, with a date",
    { "ada_2026_12_rescale.ts": "a", "bo_2026_12_rescale.ts": "b" },
    ["ada 2026 12: a", "bo 2026 12: b"],
  ],
  [
    "a zip with another's name inside",
    { "ada.zip": await zip("a", "Ada L"), "bo.zip": await zip("b", "Ada L") },
    ["Ada L: a", "bo: b"],
  ],
  [
    "Canvas's anonymous grading",
    { "anon_aB3xZ_901_rescale.ts": "a", "LATE_anon_12345_902_rescale.ts": "b" },
    ["anon_12345: b", "anon_aB3xZ: a"],
  ],
  [
    "Canvas's numbered teams, texts and links",
    {
      "team_1_12_901_rescale.ts": "a",
      "team_2_15_902_05_rescale.ts": "b",
      "cy_LATE_16_text.html": "",
      "di_17_link.html": "",
    },
    ["cy: ", "di: ", "team_1: a", "team_2: b"],
  ],
  [
    "Moodle's teams, and those in none",
    {
      "Team A_13_assignsubmission_file/rescale.ts": "a",
      "Team A_13_assignsubmission_onlinetext/onlinetext.html": "",
      "Default group_assignsubmission_file_rescale.ts": "d",
    },
    ["Default group: d", "Team A: a"],
  ],
  [
    "files with one prefix",
    { "sheet_5_1001_rescale.ts": "a", "sheet_5_1002_rescale.ts": "b" },
    ["1001: a", "1002: b"],
  ],
  [
    "files for different exercises",
    { "ada_rescale.ts": "a", "bo_temperature.ts": "b" },
    ["ada: a", "bo: b"],
  ],
  [
    "full names in a day's folder",
    { "Monday/Ada King rescale.ts": "a", "Monday/Bo Li rescale.ts": "b", "cy/rescale.ts": "c" },
    ["ada king: a", "bo li: b", "cy: c"],
  ],
])("people are kept apart: %s", async (_, files, expected) =>
  expect(await summary(files)).toEqual(expected),
);

test.each([
  ["versions", { "ada/old/rescale.ts": "1", "ada/final v2/rescale.ts": "2" }],
  ["versions with her name", { "ada/ada-hw5/rescale.ts": "1", "ada/ada-hw5 (1)/rescale.ts": "2" }],
  [
    "a folder for each exercise",
    { "ada/thermostats/rescale.ts": "1", "ada/kinetics/temperature.ts": "2" },
  ],
  [
    "two of her zips",
    {
      "ada/submission-Ada-1.zip": await zip("1", "Ada"),
      "ada/submission-Ada-1 (1).zip": await zip("2", "Ada"),
    },
  ],
  [
    "answers and numbered data",
    {
      "ada/rescale.ts": "1",
      "ada/temperature.ts": "2",
      "ada/run_1_10_a.csv": "",
      "ada/run_2_20_b.csv": "",
    },
  ],
  ["her own file names", { "ada/slow_rescale.ts": "1", "ada/quick_rescale.ts": "2" }],
  [
    "files in a whole checkout",
    {
      "ada/bin/statphys.js": "",
      "ada/lib/rescale.ts": "!",
      "ada/dist/rescale.js": "!",
      [`ada/solutions/${L05}/rescale.ts`]: "!",
      [`ada/exercises/${L05}/rescale.ts`]: "1",
      "ada/late/try/temperature.ts": "2",
    },
  ],
  ["parts", { "ada/Part One/rescale.ts": "1", "ada/Part Two/temperature.ts": "2" }],
  ["numbered files", { "ada/ex_1_5_temperature.ts": "1", "ada/ex_2_6_rescale.ts": "2" }],
])("one student's %s stay together", async (_, files) => {
  const students = await read({ ...files, "bo/rescale.ts": "b" });
  expect(students.map((student) => [student.label, textsOf(student).length])).toEqual([
    ["ada", 2],
    ["bo", 1],
  ]);
});

const roster = (people, teams = []) => ({
  enrolled: (name) =>
    people.includes(name.toLowerCase()) ? "person" : teams.includes(name) ? "team" : undefined,
});

test.each([
  [
    "a tutorial is no team",
    { "Monday/ada/rescale.ts": "a", "Friday/bo/rescale.ts": "b" },
    ["ada: a", "bo: b"],
  ],
  [
    "files are named after students",
    { "Monday/ada rescale.ts": "a", "Friday/bo_rescale.ts": "b" },
    ["ada: a", "bo: b"],
  ],
  [
    "a zip keeps a student's name",
    { "bo.zip": await zip("b", "ada"), "x.zip": await zip("c", "cy") },
    ["bo: b", "cy: c"],
  ],
])("with a gradebook, %s", async (_, files, expected) =>
  expect(await summary(files, roster(["ada", "bo"], ["Monday", "Friday"]))).toEqual(expected),
);

test("the gradebook settles what the names leave open", async () => {
  const files = {
    "ada/red/rescale.ts": "1",
    "ada/blue/rescale.ts": "2",
    "x/bo/rescale.ts": "b",
    "x/cy/temperature.ts": "c",
  };
  expect(await summary(files, roster(["ada", "bo", "cy"]))).toEqual(["ada: 2,1", "bo: b", "cy: c"]);
});

test("however a class is nested, no student has the files of two", () => {
  const folders = fc.array(
    fc.constantFrom("Sheet 1", "Submissions", "hw", "exercises", L05, "Mondays", "Group 2", "x"),
    { maxLength: 3 },
  );
  const below = fc.constantFrom("", "hw5/", `exercises/${L05}/`, "thermostat/");
  const places = fc.array(fc.tuple(folders, below), { minLength: 2, maxLength: 4 });
  return fc.assert(
    fc.asyncProperty(
      folders,
      places,
      fc.constantFrom("notes.txt", "rescale.ts", "grades.xlsx"),
      async (top, all, beside) => {
        const people = all.map(([above, inside], n) => [
          [...top, ...above, ["ada", "bo", "cy", "di"][n], `${inside}rescale.ts`].join("/"),
          `${n}`,
        ]);
        const students = await read({
          ...Object.fromEntries(people),
          [[...top, beside].join("/")]: "",
        });
        expect(
          students
            .map((student) => textsOf(student).join(""))
            .filter(Boolean)
            .sort(),
        ).toEqual(all.map((_, n) => `${n}`));
      },
    ),
    { numRuns: 60 },
  );
});
