import { describe, expect, test } from "vitest";
import { Gradebook } from "../../../dist/kit/classroom/gradebook/gradebook.js";
import { scratch, write } from "../../helpers/course.js";

const folder = scratch();
const results = [{ id: "05/rescale", points: 20, maxPoints: 30 }];
const student = (name, more = {}) => ({
  label: name,
  name,
  points: 20,
  maxPoints: 30,
  results,
  ...more,
});
const on = (platform, id) => ({ account: { platform, id } });
const fill = (content, students, column) =>
  new Gradebook(write(folder, "export.csv", content), column).fill(students);

const moodle = (grade, comment) => [
  [
    "ID",
    "Vollständiger Name",
    "Matrikelnummer",
    "Status",
    "Bewertung",
    "Bestwertung",
    "Änderbar",
    "Feedback als Kommentar",
  ],
  ["Teilnehmer/in11", "Zoë Ü", "0042", "abgegeben", grade, "10,00", "Ja", comment],
  ["Teilnehmer/in12", "B C", "43", "keine Abgabe", "", "10,00", "Ja", ""],
];

describe.each([",", ";", "\t"])("with %j between cells", (separator) => {
  const text = (rows) =>
    rows
      .map(
        (row) =>
          `${row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator)}\r\n`,
      )
      .join("");

  test.each([
    ["UTF-8", (all) => Buffer.from(all)],
    ["UTF-8 with a mark", (all) => Buffer.from(`\ufeff${all}`)],
    ["UTF-16", (all) => Buffer.from(`\ufeff${all}`, "utf16le")],
    ["big-endian UTF-16", (all) => Buffer.from(`\ufeff${all}`, "utf16le").swap16()],
    ["a Windows code page", (all) => Buffer.from(all, "latin1")],
    ["Excel's first line", (all) => Buffer.from(`sep=${separator}\r\n${all}`)],
  ])("a German worksheet in %s changes in two cells, and in no other byte", (_, encode) => {
    const { bytes, notices } = fill(encode(text(moodle("", ""))), [student("Zoe U")]);
    expect(bytes).toEqual(encode(text(moodle("6,67", "05/rescale: 20 of 30."))));
    expect(notices).toEqual(["No submission matched the gradebook's Teilnehmer/in12 · B C."]);
  });
});

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1),Homework 5 (2),Current Score
,,,,,,Manual Posting,
Points Possible,,,,,5.00,60.00,(read only)
"Aa, Bb",11,s1,bb@example.edu,One,4,,80
"Aa, Bb",12,s2,b2@example.edu,One,3,,60
"Cc, Dé",13,007,dc@example.edu,One,2,1,40
`;
const homework = (students) => {
  const { bytes, notices } = fill(CANVAS, students, "homework 5");
  const grades = [...bytes.toString().matchAll(/One,\d,(.*),/g)].map((match) => match[1]);
  return { grades, notices: notices.filter((line) => !line.startsWith("No submission")) };
};

test.each([
  ["Canvas's number", student("aabb", on("canvas", "12")), ["", "40", "1"]],
  ["a student id", student("Bb Aa", { identity: { name: "Bb Aa", id: "S1" } }), ["40", "", "1"]],
  ["an id without its zeros", student("x", { identity: { name: "x", id: "7" } }), ["", "", "40"]],
  ["a login", student("b2"), ["", "40", "1"]],
  ["a name in the other order", student("De Cc"), ["", "", "40"]],
])("a student is found by %s, and the grade is scaled", (_, one, grades) =>
  expect(homework([one]).grades).toEqual(grades),
);

test.each([
  ["a shared name", [student("Bb Aa")], /could be Aa, Bb · 11 or Aa, Bb · 12/],
  [
    "an id and a name that disagree",
    [student("Dé Cc", { identity: { name: "Dé Cc", id: "s1" } })],
    /could be/,
  ],
  ["an unknown number", [student("ccde", on("canvas", "99"))], /did not match/],
  ["two for one row", [student("b2"), student("s2")], /same row as s2/],
  ["a refused zip", [student("b2", { isRefused: true })], /unchanged/],
])("%s fills nothing, and is listed", (_, students, words) => {
  const { grades, notices } = homework(students);
  expect([grades, notices[0]]).toEqual([["", "", "1"], expect.stringMatching(words)]);
});

test("a grade that is replaced is listed", () =>
  expect(homework([student("dc")]).notices).toEqual([
    expect.stringContaining("had 1, and now has 40"),
  ]));

test.each([
  [
    "Student,ID,SIS User ID,SIS Login ID,Section,HW\nA,1,,,One,\n",
    "Student,ID,SIS User ID,SIS Login ID,Section,HW\nA,1,,,One,20\n",
  ],
  [
    "Student,ID,SIS User ID,SIS Login ID,Section\nA,1,,,One\n",
    "Student,ID,SIS User ID,SIS Login ID,Section,statphys\nA,1,,,One,20\n",
  ],
  [
    "First name,Last name,Assignment: HW (Real),Total\nA,,-,-\n",
    "First name,Last name,Assignment: HW (Real),Total\nA,,20,-\n",
  ],
])("the only assignment is the one to fill (%#)", (before, after) =>
  expect(fill(before, [student("A")]).bytes.toString()).toBe(after),
);

test.each([
  [CANVAS, undefined, /--column.*"Quiz \(1\)", "Homework 5 \(2\)"\./],
  [CANVAS, "Homewrk 5 (2)", /Did you mean "Homework 5 \(2\)"/],
  ["PK\x03\x04", undefined, /save it as CSV/],
  ["", undefined, /no table of students/],
  ['a,b\n"c,d\n', undefined, /row 2/],
])("a gradebook that cannot be filled says why (%#)", (content, column, words) =>
  expect(() => fill(content, [], column)).toThrow(words),
);

const outOf = (maximum, ...below) =>
  [
    "Student;ID;SIS User ID;Section;HW (1)",
    `Points Possible;;;;${maximum}`,
    "A;1;;One;",
    ...below,
  ].join("\n");

test.each([
  ["1,000.00", "666.67"],
  ["1.000,00", "666,67"],
  ["1\u202f000,00", "666,67"],
  ["1.00E+03", "666.67"],
  ["10,000", "6,67"],
])("a maximum written as %s scales the grade to %s", (maximum, grade) =>
  expect(fill(outOf(maximum), [student("A")]).bytes.toString()).toBe(outOf(maximum) + grade),
);

test("a row of totals is not taken for the maximum", () =>
  expect(fill(outOf("60", "Total;;;;75"), [student("A")]).summary).toMatch(/out of 60$/));

test("a maximum that is no number is refused, and one that is missing is mentioned", () => {
  expect(() => fill(outOf("#REF!"), [])).toThrow('the maximum "#REF!"');
  expect(fill(outOf(""), [student("A")]).summary).toContain("unscaled");
});

test("names are matched in Excel's Western code page, and every byte of any other is kept", () => {
  const upperHalf = String.fromCharCode(...Array.from({ length: 128 }, (_, n) => 128 + n));
  const sheet = (grade) =>
    Buffer.from(`Name,Note,HW\n\x8a\xe1rka D\x92\x8cuf,${upperHalf},${grade}\n`, "latin1");
  expect(fill(sheet(""), [student("Šárka D’Œuf")]).bytes).toEqual(sheet("20"));
});
