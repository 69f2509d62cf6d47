import { symlinkSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AnswerFinder, scriptsIn } from "../../../dist/kit/classroom/submissions/find-answers.js";
import { readClass } from "../../../dist/kit/classroom/submissions/students.js";
import { listLectures } from "../../../dist/kit/course/node/folder.js";
import { writeIdentity } from "../../../dist/kit/classroom/submissions/identity.js";
import { chooseLectures } from "../../../dist/kit/course/lectures.js";
import { folderOf, solutionOf, starterOf, zipped } from "../../helpers/class.js";
import { ROOT, scratch, write } from "../../helpers/course.js";

const finder = new AnswerFinder(ROOT);
const [all, lectures] = [finder.exercises, listLectures(ROOT)];
const read = (input, enrolled) => readClass(input, scratch(), finder, enrolled);
const asZip = async (files) => write(scratch(), "class.zip", await zipped(files));
const submission = (name, id, text = "x") =>
  zipped({ "submission.json": writeIdentity({ name, id }, "0.1.0"), "rescale.ts": text });
const summary = ({ students }) =>
  students.map(({ label, files }) => `${label}: ${scriptsIn(files).map(({ text }) => text)}`);

describe.each([
  ["a folder", folderOf],
  ["a zip", asZip],
])("in %s", (_, pack) => {
  test.each([
    [
      "folders",
      {
        "Zoë/a/b/rescale.ts": "z",
        "b/rescale.ts": "b",
        "__MACOSX/b/._rescale.ts": "!",
        "b/.git/rescale.ts": "!",
      },
      ["b: b", "Zoë: z"],
    ],
    [
      "a wrapped class",
      { "hw/all/a/rescale.ts": "a", "hw/all/b/rescale.ts": "b" },
      ["a: a", "b: b"],
    ],
    [
      "a class of one",
      { "a/hw/exercises/05-velocity-rescaling/rescale.ts": "a", "a/hw/notebooks/x.ipynb": "" },
      ["a: a"],
    ],
    ["a name as macOS spells it", { "Zoe\u0308/rescale.ts": "z" }, ["Zoë: z"]],
    [
      "Moodle's three forms, with namesakes",
      {
        "A B_1_assignsubmission_file/rescale.ts": "1",
        "A B_2_assignsubmission_file_/rescale.ts": "2",
        "C_D_3_assignsubmission_file_rescale.ts": "3",
        "C_D_3_assignsubmission_file_temperature.ts": "4",
      },
      ["A B (1): 1", "A B (2): 2", "C_D: 3,4"],
    ],
    [
      "Canvas",
      {
        "ab_11_901_rescale-1.ts": "1",
        "ab_11_902_temperature.ts": "2",
        "cd_LATE_12_903_rescale.ts": "3",
      },
      ["ab: 1,2", "cd: 3"],
    ],
    [
      "a whole course folder",
      {
        "a/c/statphys/course.json": "{}",
        "a/c/statphys/lib/rescale.ts": "!",
        "a/c/rescale.check.ts": "!",
        "a/c/rescale.ts": "a",
      },
      ["a: a"],
    ],
    [
      "encodings",
      { "a/rescale.ts": Buffer.from("\ufeffé\r\n", "utf16le"), "b/RESCALE.TS": "\ufeffé\r\n" },
      ["a: é\n", "b: é\n"],
    ],
  ])("%s", async (__, files, expected) =>
    expect(summary(await read(await pack(files)))).toEqual(expected),
  );

  test("submission zips say whose they are, unless a platform does", async () => {
    const files = {
      "1.zip": await submission("A", "7", "first"),
      "1 (1).zip": await submission("A", "7", "second"),
      "2.zip": await submission("A", "8"),
      "plain.zip": await zipped({ "x/rescale.ts": "p" }),
      "B_5_assignsubmission_file/s.zip": await submission("A", "7"),
      "notes.txt": "",
    };
    const found = await read(await pack(files));
    expect(found.students.map(({ label, files }) => [label, scriptsIn(files).length])).toEqual([
      ["A (7)", 2],
      ["A (8)", 1],
      ["B", 1],
      ["plain", 1],
    ]);
    expect(found.notices).toEqual([expect.stringMatching(/^notes.txt is in no student/)]);
  });

  test("a bad zip is refused for its student only", async () => {
    const good = await zipped({ "rescale.ts": "some text that is stored" });
    const flipped = Buffer.from(good);
    flipped[45] ^= 1;
    const nested = async (depth) => (depth ? zipped({ "in.zip": await nested(depth - 1) }) : good);
    const { students } = await read(
      await pack({
        "big.zip": await zipped({ "zeros.bin": Buffer.alloc(101e6), "rescale.ts": "" }),
        "cut.zip": good.subarray(0, 60),
        "deep.zip": await nested(3),
        "escape.zip": await zipped({ "@@/@@/rescale.ts": "" }),
        "flipped.zip": flipped,
        "good.zip": good,
        "newer.zip": await zipped({
          "submission.json": '{ "format": "statphys-submission", "version": 2 }',
        }),
      }),
    );
    expect(students.map(({ notes }) => notes.join())).toEqual(
      [
        /limits are 100 MB/,
        /damaged/,
        /nested/,
        /leaves the folder/,
        /damaged/,
        /^$/,
        /newer statphys/,
      ].map((words) => expect.stringMatching(words)),
    );
    expect(students.filter(({ isRefused }) => !isRefused).map(({ label }) => label)).toEqual([
      "good",
    ]);
  });
});

test("in a class's zip, a path that escapes costs the student whose it is", async () => {
  const { students, notices } = await read(
    await asZip({ "a/@@/b/rescale.ts": "!", "b/rescale.ts": "b", "@@/x.ts": "!" }),
  );
  expect([students.map(({ isRefused }) => isRefused), notices]).toEqual([
    [true, false],
    [expect.stringContaining("../x.ts")],
  ]);
});

test("one student's zip is a class of one", async () =>
  expect(summary(await read(write(scratch(), "s.zip", await submission("A", "7"))))).toEqual([
    "A: x",
  ]));

test("a student's link is not followed", async ({ skip }) => {
  skip(process.platform === "win32", "links need special rights");
  const folder = folderOf({ "a/notes.txt": "", "b/rescale.ts": "b" });
  symlinkSync(path.join(folder, "b/rescale.ts"), path.join(folder, "a/rescale.ts"));
  expect((await read(folder)).students[0]).toMatchObject({
    notes: [expect.stringContaining("is a link")],
  });
});

test("a damaged zip never escapes as anything but a refusal", async () => {
  const good = await submission("A", "7", "text ".repeat(50));
  await fc.assert(
    fc.asyncProperty(
      fc.nat(good.length - 1),
      fc.integer({ min: 1, max: 255 }),
      async (at, bits) => {
        const bytes = Buffer.from(good);
        bytes[at] ^= bits;
        const [{ files }] = (await read(folderOf({ "a.zip": bytes }))).students;
        for (const { text } of scriptsIn(files)) expect(text).toBe("text ".repeat(50));
      },
    ),
  );
});

describe("which file is the answer", () => {
  const find = (files, id = "05/rescale") =>
    finder.find(
      Object.entries(files).map(([name, text]) => ({ parts: name.split("/"), text })),
      all.find((each) => each.id === id),
    );
  const texts = (files) => files.map(({ text }) => text);

  test.each([
    "rescale (1).ts",
    "rescale-2.ts",
    "rescale2.ts",
    "Rescale - Copy.TS",
    "rescale.ts.txt",
    "rescale.new.ts",
  ])("%s is", (name) =>
    expect(
      find({ [name]: "a", "x/rescale.ts": starterOf("05-velocity-rescaling/rescale") }),
    ).toMatchObject({
      candidates: [{ text: "a" }],
      isLoose: false,
    }),
  );

  test("a name that only contains the exercise's is taken if there is no better one, and that is said", () => {
    expect(find({ "my_rescale.ts": "a" })).toMatchObject({
      candidates: [{ text: "a" }],
      isLoose: true,
    });
    const both = find({ "my_rescale.ts": "a", "rescale.ts": "b" });
    expect([texts(both.candidates), texts(both.passedOver)]).toEqual([["b"], ["a"]]);
  });

  test("different texts are all candidates, and equal ones are one", () =>
    expect(
      texts(find({ "rescale.ts": "a", "rescale (1).ts": "b", "old/rescale.ts": "a" }).candidates),
    ).toEqual(["a", "b"]));

  test("the file that `check` reads wins, and the other is named", () => {
    const found = find({
      "05-velocity-rescaling/rescale.ts": "a",
      "05-velocity-rescaling/rescale copy.ts": "b",
    });
    expect([texts(found.candidates), texts(found.passedOver)]).toEqual([["a"], ["b"]]);
  });

  test.each(["task2.ts", "rescale.js", "Aufgabe 2.mjs"])(
    "%s is, if nothing better is there",
    (name) => {
      const answer = solutionOf("05-velocity-rescaling/rescale");
      expect(
        find({ [name]: answer, "rescale.ts": starterOf("05-velocity-rescaling/rescale") }),
      ).toMatchObject({ candidates: [{ text: answer }], isLoose: true });
      expect(texts(find({ [name]: answer, "rescale.ts": "mine" }).candidates)).toEqual(["mine"]);
    },
  );

  test("an answer under another exercise's name is found by what it exports", () => {
    const answer = solutionOf("03-constraints/molecular-temperature");
    expect(find({ "temperature.ts": answer }, "03/molecular-temperature")).toMatchObject({
      candidates: [{ text: answer }],
      isLoose: true,
    });
  });

  test("equal files are two candidates if what they import differs", () => {
    const text = 'export * from "./helper.js";';
    expect(
      find({ "a/rescale.ts": text, "a/helper.ts": "1", "b/rescale.ts": text, "b/helper.ts": "2" })
        .candidates,
    ).toHaveLength(2);
  });

  test("with all answers in one folder, each exercise finds its own and no other", () => {
    const files = Object.fromEntries(all.map(({ name, id }) => [`${name} (1).ts`, id]));
    for (const { id } of all)
      expect(find(files, id)).toMatchObject({ candidates: [{ text: id }], passedOver: [] });
  });
});

test.each([
  ["01-03", "01,02,03"],
  ["7, 5,dsmc", "05,07,18"],
  ["9–10", "09,10"],
])("--lectures %s is %s", (list, numbers) =>
  expect(
    chooseLectures(lectures, list)
      .map((name) => name.slice(0, 2))
      .join(),
  ).toBe(numbers),
);

test.each([
  ["9-1", "Write 1-9"],
  ["1-99", 'no lecture "99"'],
  ["", 'no lecture ""'],
])("--lectures %j is refused", (list, words) =>
  expect(() => chooseLectures(lectures, list)).toThrow(words),
);

test("an answer is found whatever run of digits and words follows its name", () => {
  const exercise = all.find(({ name }) => name === "rescale");
  const digits = fc.stringMatching(/^\d{40,60}$/);
  fc.assert(
    fc.property(digits, fc.constantFrom("", "_final", " copy", "-x"), (stamp, ending) => {
      const file = { parts: [`rescale_${stamp}${ending}.ts`], text: "x" };
      expect(finder.find([file], exercise).candidates).toEqual([file]);
    }),
    { numRuns: 20 },
  );
});
