// One class from week to week, through the command that an instructor types.
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { writeIdentity } from "../../dist/kit/classroom/submissions/identity.js";
import { openZip } from "../../dist/kit/system/node/zip.js";
import { folderOf, grade, solutionOf, starterOf, zipped } from "../helpers/class.js";
import { scratch, write } from "../helpers/course.js";

const L05 = "05-velocity-rescaling";
const NAMES = ["temperature", "rescale", "fluctuations"];
const right = (name) => solutionOf(`${L05}/${name}`);
const answers = (prefix, names = NAMES) =>
  Object.fromEntries(names.map((name) => [`${prefix}${name}.ts`, right(name)]));
const sheet = (text) => write(scratch(), "export.csv", text);
const lastCells = (text, fromEnd) =>
  text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").at(-fromEnd));

async function unzipped(source) {
  const { entries, close } = await openZip(source, "the zip", 100);
  const files = await Promise.all(
    entries.map(async (entry) => [entry.parts.join("/"), await entry.read()]),
  );
  close();
  return Object.fromEntries(files);
}

describe("teams on Moodle", async () => {
  const WORKSHEET = `Identifier,Full name,Status,Group,Grade,Maximum Grade,Feedback comments
Participant 11,Ada Lovelace,Submitted for grading,Team A,,100.00,
Participant 12,Bo Li,Submitted for grading,Team A,,100.00,
Participant 13,Cy Young,Submitted for grading - 2 hours late,Team B,,100.00,
`;
  const input = folderOf({
    ...answers("Team A_13_assignsubmission_file/"),
    ...answers("Team B_14_assignsubmission_file/", ["rescale"]),
  });
  const first = await grade(input, ["--gradebook", sheet(WORKSHEET)]);
  const [gradebook, page] = [first.read("gradebook.csv"), first.read("index.html")];
  const feedback = await unzipped(path.join(first.out, "feedback.zip"));

  test("each member has the team's grade, out of the one lecture that the class has worked on", () => {
    expect(lastCells(gradebook, 3)).toEqual(["100", "100", "33.33"]);
    expect(first.stdout).toMatch(
      /work on lecture 05 only[^]*Team B: Moodle marks it as late \(2 hours late\)/,
    );
  });

  test("the feedback is named as Moodle takes it, and only the instructor is told of equal answers", () => {
    expect(Object.keys(feedback)).toEqual(
      ["Team A_13", "Team B_14"].map((team) => `${team}_assignsubmission_file_/feedback.html`),
    );
    expect(first.stdout).toMatch(/05\/rescale is the same.* for Team A, Team B/);
    expect(String(Object.values(feedback)[0])).not.toContain("Team B");
  });

  test("the class page has the distribution, and each check's pass rate", () => {
    expect(page).toMatch(/90 to 100 %<\/td><td><meter value="1.00"><\/meter>&nbsp;1</);
    expect(page).toMatch(/<td>05\/temperature<\/td>.*1 of 2<[^]*<td>05\/rescale<\/td>.*2 of 2</);
  });

  test("next week, new work and adjustments count, and a grade set by hand stays", async () => {
    write(input, "Team B_14_assignsubmission_file/task1.ts", right("temperature"));
    write(
      first.out,
      "adjustments.csv",
      `${first.read("adjustments.csv")}late,,,,10%,\nBo Li,,,-3,,Missed the talk.\n`,
    );
    const exported = gradebook.replace("Team A,100,", "Team A,95.00,");
    const { read, totals, stdout } = await grade(
      input,
      ["--lectures", "05", "--gradebook", sheet(exported)],
      first.out,
    );
    expect(totals).toEqual({ "Team A": 30, "Team B": 18, "Bo Li (Team A)": 27 });
    expect(read("gradebook.csv")).toMatch(
      /Team A,95.00,[^]*Team A,90,.*Missed the talk[^]*Team B,60,100.00,05\/temperature: 10 of/,
    );
    for (const text of [stdout, read("feedback/Team-B.html")])
      expect(text).toContain("task1.ts was taken for temperature.ts");
  });

  test("late work that is graded alone wipes out nothing", async () => {
    const out = (await grade(input, ["--lectures", "05"])).out;
    const { read, stdout } = await grade(
      folderOf(answers("Di/", ["rescale"])),
      ["--lectures", "05"],
      out,
    );
    expect(stdout).toContain("2 of the last run");
    for (const file of ["grades.earlier.csv", "feedback/Team-A.html"])
      expect(read(file)).toContain("Team A");
  });

  test("those adjustments do not pass for another assignment's", async () =>
    expect(await grade(input, ["--lectures", "06"], first.out)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--out folder of its own"),
    }));
});

describe("Canvas", () => {
  const EXPORT = `Student,ID,SIS Login ID,Section,HW (1)
Points Possible,,,,100.00
Ada,11,,One,
Bo,12,,One,
Cy,13,,One,
Di,14,,One,
`;
  const filled = async (files, args, out) => {
    const run = await grade(folderOf(files), [...args, "--gradebook", sheet(EXPORT)], out);
    return { ...run, cells: lastCells(run.read("gradebook.csv"), 1).slice(1) };
  };

  test("weights count, doubts leave cells alone, and the feedback has each upload's name and type", async () => {
    const { cells, stdout, read, out } = await filled(
      {
        "ada_11_901_s.zip": await zipped({
          "submission.json": writeIdentity({ name: "Bo", id: "12" }, "0.1.0"),
          [`exercises/${L05}/rescale.ts`]: "export const rescale = () => 0;",
          [`exercises/${L05}/rescale.new.ts`]: right("rescale"),
        }),
        "bo_12_902_temperature.ts": right("temperature"),
        "bo_12_903_rescale.py": "def rescale(): pass",
        "cy_13_text.html": "",
        "di_14_904_rescale.ts": starterOf(`${L05}/rescale`),
      },
      ["--exercises", "05,05/rescale=3,05/fluctuations=0"],
    );
    expect(cells).toEqual(["75", "", "", "0"]);
    expect(stdout).toMatch(
      /ada: the zip names another student inside, Bo[^]*bo is unchanged.*rescale\.py[^]*cy is unchanged/,
    );
    expect(read("feedback/bo.html")).toContain("Not used: rescale.py");
    const feedback = await unzipped(path.join(out, "feedback.zip"));
    expect(String((await unzipped(feedback["ada_11_901_s.zip"]))["feedback.html"])).toContain(
      "30 of 40",
    );
    expect(String(feedback["bo_12_902_temperature.ts"])).toMatch(/^\/\/ Feedback for bo/);
  });

  test.each([
    [[], /lecture 00, 05\. Say with --lectures/],
    [["--lectures", "06"], /none on these exercises/],
  ])("with %j, it is not known what was assigned, and nothing is filled", async (args, words) => {
    const files = {
      ...answers("ada_11_901_", ["rescale"]),
      "ada_11_902_kinetic-energy.ts": solutionOf("00-getting-started/kinetic-energy"),
    };
    expect(await filled(files, args)).toMatchObject({
      cells: ["", "", "", ""],
      stdout: expect.stringMatching(words),
    });
  });

  test("a folder of results without a ledger still tells which grades are ours", async () => {
    const first = await filled(answers("ada_11_901_", ["rescale"]), ["--lectures", "05"]);
    rmSync(path.join(first.out, ".statphys", "gradebook.json"));
    const imported = sheet(readFileSync(path.join(first.out, "gradebook.csv")));
    const better = folderOf({
      ...answers("ada_11_901_", ["rescale"]),
      ...answers("ada_11_902_", ["temperature"]),
    });
    const { read } = await grade(better, ["--lectures", "05", "--gradebook", imported], first.out);
    expect(read("gradebook.csv")).toContain("Ada,11,,One,66.67");
  });
});

test.each([
  [["--exercises", "05/rescale=two"], "is no number"],
  [["--exercises", "05/rescale=1,5"], "decimal comma"],
  [["--exercises", "05/rescal"], 'Did you mean "05/rescale"'],
  [["--exercises", "05=0"], "nothing to grade"],
  [["--exercises", "05", "--lectures", "06"], "not both"],
  [["--teams", "teams.csv"], "needs a --gradebook"],
  [["--lectures", "05", "--adjustments", "lost.csv"], "There is no file lost.csv"],
])("%j is refused", async (args, words) =>
  expect(await grade(folderOf({ "a/rescale.ts": "" }), args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  }),
);
