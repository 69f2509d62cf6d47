import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Examiner } from "../../dist/kit/classroom/marking/examiner.js";
import { compileAnswer } from "../../dist/kit/checker/node/compile.js";
import { folderOf, grade, solutionOf, starterOf, zipped } from "../helpers/class.js";
import { CLI, copyOfCourse, scratch, statphys, write } from "../helpers/course.js";
import { allExercises } from "../helpers/exercises.js";

const L05 = "05-velocity-rescaling";
const right = (name) => solutionOf(`${L05}/${name}`);
const work = (folder, changed = {}) =>
  Object.fromEntries(
    ["temperature", "rescale", "fluctuations"].map((name) => [
      `${folder}/${name}.ts`,
      changed[name] ?? right(name),
    ]),
  );
const rescaleAfter = (code) => ({ rescale: `${code}\n${right("rescale")}` });
const ENERGY = solutionOf("00-getting-started/kinetic-energy");

describe("a class in which everything happens", async () => {
  const input = folderOf({
    ...work("right/deep/er"),
    ...work("starter", { rescale: starterOf(`${L05}/rescale`) }),
    ...work("edited check", { rescale: "export const rescale = () => 0, berendsen = rescale;" }),
    "edited check/rescale.check.ts": "export default { checks: [] };",
    ...work("loop", rescaleAfter("while (true);")),
    ...work(
      "hog",
      rescaleAfter("const all = []; while (true) all.push(new Float64Array(1e7).fill(1));"),
    ),
    ...work("flood", rescaleAfter('while (true) console.log("passed".repeat(1000));')),
    ...work("exit", rescaleAfter("process.exit(0);")),
    ...work("syntax", rescaleAfter("(")),
    ...work("two"),
    "two/rescale (1).ts": "export {};",
    ...work("helper", { rescale: 'export * from "./mine.js";' }),
    "helper/mine.ts": right("rescale"),
    '=1+1, "x" <b>/notes.txt': "",
    "escape.zip": await zipped({ "@@/rescale.ts": "" }),
  });
  const graded = await grade(input, ["--lectures", "05", "--timeout", "3"]);

  test("each fault costs one exercise, and a refused zip one student", () =>
    expect(graded.totals).toEqual({
      right: 30,
      helper: 30,
      starter: 20,
      "edited check": 20,
      loop: 20,
      hog: 20,
      flood: 20,
      exit: 20,
      syntax: 20,
      two: 20,
      escape: 0,
      '\'=1+1, "x" <b>': 0,
    }));

  test("the table has its columns, and names stay text", () => {
    expect(graded.read("grades.csv")).toMatch(
      /^student,total,max,05\/temperature,05\/rescale,05\/fluctuations\n"'=1\+1, ""x"" <b>",0,30,0,0,0\n/,
    );
    expect(graded.read("index.html") + graded.read("feedback/1-1-x-b.html")).not.toContain("<b>");
  });

  test("the terminal, the class page and the feedback tell of doubts and refusals", () => {
    for (const text of [graded.stdout, graded.read("index.html"), graded.read("feedback/two.html")])
      expect(text).toMatch(/ambiguous.*rescale \(1\)\.ts earns 0, rescale\.ts earns 10/);
    expect(graded.stdout).toMatch(/escape: Refused.*leaves the folder/);
    expect(graded.stderr).toContain("36 of 36");
    expect(graded.read("feedback/loop.html")).toContain("never ends");
    expect(/<td>(05\/\w+)/.exec(graded.read("index.html"))[1]).toBe("05/rescale");
  });

  test("--ambiguous highest settles the doubt without grading anything again", async () => {
    const again = await grade(
      input,
      ["--lectures", "05", "--timeout", "3", "--ambiguous", "highest"],
      graded.out,
    );
    expect([again.totals.two, again.stdout]).toEqual([30, expect.stringContaining("Resumed")]);
  });
});

test("hidden checks count, feedback keeps their inputs, and the class page counts mistakes", async () => {
  const telling =
    "if (count > 100) { console.log('LEAK', count); throw new Error('LEAK' + count); } let sum = 0;";
  const { totals, read } = await grade(
    folderOf({
      "a/kinetic-energy.ts": ENERGY.replace("let sum = 0;", telling),
      "b/kinetic-energy.ts": ENERGY.replace("let sum = 0;", "let sum = count > 100 ? 1 : 0;"),
      "c/kinetic-energy.ts": ENERGY.replace("sum / 2", "sum"),
      "d/kinetic-energy.ts": ENERGY.replace("sum / 2", "1 * sum"),
    }),
    ["--lectures", "00"],
  );
  expect(totals).toEqual({ a: 1, b: 1, c: 0, d: 0 });
  for (const name of ["a", "b"]) {
    expect(read(`feedback/${name}.html`)).toContain("inputs that you have not seen");
    expect(read(`feedback/${name}.html`)).not.toMatch(/LEAK|input:|500/);
  }
  expect(read("feedback/c.html")).toContain("twice the kinetic energy");
  expect(read("index.html")).toContain("<td>2</td><td>00/kinetic-energy</td><td>no-half</td>");
});

test("the graded run has other inputs than the student's own check of the same answer", async () => {
  const course = copyOfCourse();
  const source = ENERGY.replace(
    "return sum / 2;",
    "console.log(velocities[0]); return sum / 2 + 1;",
  );
  write(course, "exercises/00-getting-started/kinetic-energy.ts", source);
  const seen = /It printed:\s+(\S+)/.exec(
    (await statphys(["check", "00"], { cwd: course })).stdout,
  )[1];
  const [{ files }] = await allExercises("00");
  const { printed } = await (
    await Examiner.of(files)
  ).run(await compileAnswer(files.name, () => source), 10);
  expect([
    Number.isFinite(+seen),
    Number.isFinite(parseFloat(printed)),
    printed.includes(seen),
  ]).toEqual([true, true, false]);
});

test("a run that is killed resumes, with the grades of a whole one, even for answers that toss coins", async () => {
  const tossing = (n) =>
    ENERGY.replace("let sum = 0;", `let sum = Math.random() < 0.05 ? ${n + 1} : 0;`);
  const input = folderOf(
    Object.fromEntries(
      Array.from({ length: 24 }, (_, n) => [`s${n}/kinetic-energy.ts`, tossing(n)]),
    ),
  );
  const out = scratch();
  const first = spawn(process.execPath, [CLI, "grade", input, "--out", out, "--lectures", "00"]);
  const journal = path.join(out, ".statphys", "results.jsonl");
  await expect
    .poll(() => existsSync(journal) && readFileSync(journal, "utf8").split("\n").length)
    .toBeGreaterThan(3);
  first.kill("SIGKILL");
  await once(first, "close");
  expect(readdirSync(out)).toEqual([".statphys"]);
  const [resumed, whole] = [
    await grade(input, ["--lectures", "00"], out),
    await grade(input, ["--lectures", "00"]),
  ];
  expect(resumed.stdout).toMatch(/Resumed: \d+ results/);
  expect(resumed.read("grades.csv")).toBe(whole.read("grades.csv"));
  expect(new Set(Object.values(whole.totals)).size).toBeGreaterThan(1);
});

test("what students submit comes back through Moodle, and fills its worksheet", async () => {
  const course = copyOfCourse();
  write(course, `exercises/${L05}/rescale.ts`, right("rescale"));
  const submit = (...args) => statphys(["submit", "--lectures", "05", ...args], { cwd: course });
  expect(await submit()).toMatchObject({ code: 2, stderr: expect.stringContaining("--name") });
  expect((await submit("--name", "Zoë Ü", "--id", "42")).stdout).toMatch(
    /Warning: 2 unanswered.*05\/temperature, 05\/fluctuations/,
  );
  expect((await submit()).stdout).toContain("The earlier zip is kept");

  const zip = readFileSync(path.join(course, "submission-Zoë-Ü-42.zip"));
  expect(zip.toString("latin1")).not.toContain("check.ts");
  const download = write(
    scratch(),
    "download.zip",
    await zipped({
      "Zoë Ü_11_assignsubmission_file/s.zip": zip,
      "B_99_assignsubmission_file/s.zip": zip,
    }),
  );
  const sheet = write(
    scratch(),
    "sheet.csv",
    "Identifier,Full name,Grade,Maximum Grade\nParticipant 11,Zoë Ü,,30.00\n",
  );
  const { read, stdout } = await grade(download, ["--lectures", "05", "--gradebook", sheet]);
  expect(read("gradebook.csv")).toBe(
    "Identifier,Full name,Grade,Maximum Grade\nParticipant 11,Zoë Ü,10,30.00\n",
  );
  expect(stdout).toContain("B did not match");
});

test.each([
  [() => "no-such-folder", "There is no no-such-folder"],
  [() => scratch(), "holds no submissions"],
  [() => write(scratch(), "class.zip", "text"), "is no zip"],
])("bad input is refused (%#)", async (input, words) =>
  expect(await grade(input(), ["--lectures", "00"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  }),
);
