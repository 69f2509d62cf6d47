// The release's answers, submissions and check files, under today's `grade`.
import { readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { filesBelow } from "../../../dist/kit/system/node/files.js";
import { execute, ROOT, scratch, write } from "../../helpers/course.js";
import { allExercises } from "../../helpers/exercises.js";
import { command, copy, read, RELEASE } from "../../helpers/release.js";

const solutions = () =>
  filesBelow(path.join(RELEASE, "solutions")).filter((file) => /^\d\d-[^.]+\.ts$/.test(file));

/** Puts the release's solutions where a student's answers go. */
function answerAll(folder) {
  for (const file of solutions())
    write(folder, `exercises/${file}`, read(RELEASE, "solutions", file));
  return folder;
}

async function gradesOf(root, input, out = scratch(), ...flags) {
  await command(root, ["grade", input, "--out", out, ...flags]);
  return Papa.parse(read(out, "grades.csv").trim(), { header: true, dynamicTyping: true }).data;
}

function classWithSolutions() {
  const folder = scratch();
  answerAll(path.join(folder, "Ada"));
  return folder;
}

test("its 55 solutions earn full points from today's checks", async () => {
  const ids = solutions().map((file) => file.replace(/-.*\//, "/").replace(/\.ts$/, ""));
  const full = (await allExercises())
    .filter(({ files }) => ids.includes(files.id))
    .map(({ files, exercise }) => [
      files.id,
      exercise.checks.reduce((sum, { points }) => sum + points, 0),
    ]);
  expect(full).toHaveLength(55);
  const out = scratch();
  expect(await gradesOf(ROOT, classWithSolutions(), out)).toMatchObject([Object.fromEntries(full)]);
  expect(read(out, "index.html")).not.toContain("may be faulty");
});

test("its check and hidden files, as an instructor's own, run on today's helpers and kit", async () => {
  // Without scripts/ it neither installs nor builds.
  const checkout = copy(ROOT, ["package.json", "bin", "dist"], copy(RELEASE, ["solutions"]));
  symlinkSync(path.join(ROOT, "node_modules"), path.join(checkout, "node_modules"), "junction");
  const partsOf = (root, areLectures) =>
    readdirSync(path.join(root, "exercises"))
      .filter((name) => /^\d\d-/.test(name) === areLectures)
      .map((name) => `exercises/${name}`);
  copy(RELEASE, partsOf(RELEASE, true), checkout);
  copy(ROOT, partsOf(ROOT, false), checkout);
  // What `grade` does first for each exercise. All of it would take minutes.
  const script = `import { assignmentOf } from "./dist/kit/classroom/marking/assignment.js";
    import { examinersFor } from "./dist/kit/classroom/marking/checkout.js";
    import { inspect } from "./dist/kit/classroom/marking/audit.js";
    let points = 0;
    for (const examiner of await examinersFor(assignmentOf(".", {}))) {
      inspect(examiner);
      points += (await examiner.calibrate()).result.points;
    }
    console.log(points);`;
  expect(
    await execute(process.execPath, [write(checkout, "try.js", script)], { cwd: checkout }),
  ).toMatchObject({ stdout: "542\n" });
});

test("a zip from its `submit` is graded, into a folder that its `grade` has filled", async () => {
  const [course, input, out] = [answerAll(copy(RELEASE, ["exercises"])), scratch(), scratch()];
  const only = ["--lectures", "10"];
  const who = ["--name", "Zoë Ada", "--id", "s17"];
  await command(RELEASE, ["submit", ...who, "--out", input, ...only], course);
  const [{ student, total, max, ...points }] = await gradesOf(RELEASE, input, out, ...only);
  expect([student, total]).toEqual([expect.stringContaining("Zoë Ada"), max]);
  write(out, "index.html", "my remarks");

  expect(await gradesOf(ROOT, input, out, ...only)).toMatchObject([{ student, ...points }]);
  // It knows what it wrote itself from what the instructor did.
  const setAside = filesBelow(out).filter((file) => file.includes("yours"));
  expect(setAside.map((file) => read(out, file))).toEqual(["my remarks"]);
});
