import { copyFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { solutionOf } from "../helpers/class.js";
import { execute, scratch, statphys, write } from "../helpers/course.js";

const root = scratch();
const at = (...parts) => path.join(root, ...parts);
const right = (name) => solutionOf(`05-velocity-rescaling/${name}`);

beforeAll(async () => {
  const steps = [
    await statphys(["gradescope", "--lectures", "05", "--out", at("autograder.zip")]),
    await execute("unzip", ["-q", "autograder.zip", "-d", "source"], { cwd: root }),
    await execute(at("source", "setup.sh"), [], { cwd: root }),
  ];
  for (const { code, stderr } of steps) if (code !== 0) throw new Error(stderr);
  copyFileSync(at("source", "run_autograder"), at("run_autograder"));
});

async function resultsFor(files) {
  for (const folder of ["submission", "results"]) {
    rmSync(at(folder), { recursive: true, force: true });
    mkdirSync(at(folder));
  }
  for (const [name, text] of Object.entries(files)) write(at("submission"), name, text);
  expect(await execute(at("run_autograder"), [], { cwd: root })).toMatchObject({ code: 0 });
  return JSON.parse(readFileSync(at("results", "results.json"), "utf8"));
}

test("it grades in Gradescope's layout, and an endless loop costs one exercise", async () => {
  const { tests } = await resultsFor({
    "temperature.ts": "while (true);",
    "exercises/05-velocity-rescaling/rescale.ts": right("rescale"),
    "Fluctuations (1).ts": right("fluctuations"),
  });
  const each = { max_score: 10, visibility: "visible" };
  expect(tests).toMatchObject([
    {
      ...each,
      number: "5.1",
      score: 0,
      status: "failed",
      output: expect.stringMatching(/after \d\d+ s/),
    },
    {
      ...each,
      number: "5.2",
      score: 10,
      status: "passed",
      name: expect.stringContaining("05/rescale"),
    },
    { ...each, number: "5.3", score: 10, status: "passed" },
  ]);
});

test("an empty submission has results too", async () =>
  expect((await resultsFor({})).tests.map(({ score, output }) => [score, output])).toEqual(
    Array(3).fill([0, expect.stringContaining("was handed in")]),
  ));
