import { describe, expect, test } from "vitest";
import { scratch } from "../../helpers/course.js";
import { fill, student } from "../../helpers/gradebook.js";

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
  const { bytes, notices } = fill(CANVAS, students, { column: "homework 5", overwrite: true });
  const grades = [...bytes.toString().matchAll(/One,\d,(.*),/g)].map((match) => match[1]);
  return { grades, notices: notices.filter((line) => !line.startsWith("No submission")) };
};

test.each([
  ["Canvas's number", student("aabb_12_900_rescale.ts"), ["", "40", "1"]],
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
  ["an unknown number", [student("ccde_99_900_rescale.ts")], /did not match/],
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
  [
    'Identifier,Full name,Status,Grade,Scale\nParticipant 1,A,,,"Fail\nPass"\n',
    undefined,
    /on a scale/,
  ],
  ["Name,Assignment: HW (Percentage)\nA,-\n", undefined, /does not hold points/],
  [
    "Identifier,Grade,Maximum Grade\nParticipant 1,,10\nParticipant 2,,#REF!\n",
    undefined,
    /one maximum/,
  ],
  ["", undefined, /no table of students/],
  ['a,b\n"c,d\n', undefined, /row 2/],
])("a gradebook that cannot be filled says why (%#)", (content, column, words) =>
  expect(() => fill(content, [], { column })).toThrow(words),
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

test("Canvas's export with the name in two columns, and a column of notes", () => {
  const sheet =
    "LastName,FirstName,ID,SIS Login ID,Section,Notes,HW (7)\n    Points Possible,,,,,,60.00\nAa,Bb,11,bb,One,,\nCc,Dd,12,dd,One,,\n";
  expect(
    fill(sheet, [student("ccdd_12_900_rescale.ts"), student("Bb Aa", { points: 30 })]).cells,
  ).toEqual(["60", "40"]);
});

describe("week after week", () => {
  const canvas = (cell) =>
    `Student,ID,SIS Login ID,Section,HW (1)\nPoints Possible,,,,30.00\nAda,1,,One,${cell}\n`;
  const worksheet = (cell, comment) =>
    `Identifier,Full name,Grade,Maximum Grade,Feedback comments\nParticipant 1,Ada,${cell},30.00,${comment}\n`;
  const ada = (points) => [student("Ada", { points })];

  test.each(["EX", "N/A", "complete", "B+"])("%s stays, whatever is asked", (cell) => {
    const { cells, notices } = fill(canvas(cell), ada(20), {
      overwrite: true,
      adjustments: "student,set\nAda,5",
    });
    expect([cells, notices]).toEqual([[cell], [expect.stringContaining(`it says "${cell}"`)]]);
  });

  test("our grade follows the work, whichever run was imported, and one set by hand stays", () => {
    const out = scratch();
    const next = (cell, points, options) =>
      fill(canvas(cell), ada(points), { out, ...options }).cells[0];
    expect([next("", 10), next("", 15), next("10.00", 20), next("20.00", 25)]).toEqual([
      "10",
      "15",
      "20",
      "25",
    ]);
    expect([next("27.00", 25), next("27.00", 30), next("10.00", 25)]).toEqual([
      "27.00",
      "27.00",
      "10.00",
    ]);
    expect(next("27.00", 30, { overwrite: true })).toBe("30");
  });

  test("without a ledger, a grade is ours only if our comment gives it", () => {
    const old = "05/rescale: 10 of 30.";
    expect(fill(worksheet("10.00", old), ada(20)).text).toBe(
      worksheet("20", "05/rescale: 20 of 30."),
    );
    const { text, notices } = fill(worksheet("12.00", old), ada(20));
    expect([text, notices]).toEqual([
      worksheet("12.00", old),
      [expect.stringMatching(/by hand.*earns 20/)],
    ]);
  });

  test("our comment is replaced with all its parts, and the instructor's words stay", () => {
    const out = scratch();
    const first = fill(worksheet("", ""), ada(10), {
      out,
      adjustments: "student,add,comment\nAda,1,For the plot.",
    });
    expect(first.text).toBe(
      worksheet(
        "11",
        "05/rescale: 10 of 30. By hand, the total goes from 10 to 11. For the plot.".replace(
          /.*/,
          '"$&"',
        ),
      ),
    );
    expect(fill(first.text.replace('plot."', 'plot. See me."'), ada(20), { out }).text).toBe(
      worksheet("20", "05/rescale: 20 of 30. See me."),
    );
    expect(fill(worksheet("", "See me."), ada(20)).text).toBe(worksheet("20", "See me."));
  });
});

test.each([
  ["login,name,points,semester\ns1001,Ada,,3\ns1002,Bo,,3\n", "Ada", undefined],
  ["Name,ID,Points\nAda,1002,\nBo,1003,\n", "1002", undefined],
  ["name,points\nAda,\nBo,\n", "Ada", undefined],
  ["no,name,sheet 4,sheet 5\n12,Ada,25,\n25,Bo,12,\n", "12", "sheet 5"],
])(
  "a table of one's own is no platform's, and earlier points are no ids (%#)",
  (sheet, folder, column) =>
    expect(fill(sheet, [student(folder)], { column }).cells).toEqual(["20", ""]),
);
