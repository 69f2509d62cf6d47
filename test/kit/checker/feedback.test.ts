import { spawn } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { chooseExercises } from "../../../dist/kit/course/node/exercises.js";
import { checkExercise } from "../../../dist/kit/checker/node/check-exercise.js";
import { feedbackHtml, feedbackText } from "../../../dist/kit/checker/feedback.js";
import { solutionOf } from "../../helpers/class.js";
import { CLI, copyOfCourse, ROOT, scratch, statphys, write } from "../../helpers/course.js";
import { startKernel } from "../../helpers/kernel.js";

const course = copyOfCourse();
const [files] = chooseExercises(course, "00");
const ANSWER = "exercises/00-getting-started/kinetic-energy.ts";
const SOLUTION = readFileSync(
  path.join(ROOT, "solutions/00-getting-started/kinetic-energy.ts"),
  "utf8",
);
const RESCALE = solutionOf("05-velocity-rescaling/rescale");
const doing = (body) => `export function kineticEnergy(p) {\n${body}\n}`;

async function grade(source, options) {
  write(course, ANSWER, source);
  const result = await checkExercise(files, options);
  return {
    ...result,
    text: feedbackText([result], (id) => `hint ${id}`),
    html: feedbackHtml([result], String),
  };
}

test.each([
  [
    "not-started",
    doing('throw new Error("not started");'),
    /not started, 0 of 2[^]*hint 00\/kinetic-energy/,
  ],
  [
    "does-not-compile",
    doing("return 1 +;"),
    /kinetic-energy\.ts, line 2: Unexpected ";"\n\s+return 1 \+;/,
  ],
  [
    "throws",
    doing("const a: number = 1;\nreturn p.nothing.here;"),
    /TypeError: .*\(kinetic-energy\.ts, line 3\)/,
  ],
  ["throws", doing("return kineticEnergy(p);"), /Maximum call stack/],
  ["throws", doing('console.log("right"); process.exit(0);'), /process is not defined/],
  [
    "wrong",
    doing("return 3;"),
    /input: +kineticEnergy\(\{ dimension: 3, masses: \[1, 1.*\n +expected: [\d.]+\n +actual: +3\n/,
  ],
  ["wrong", doing("1 + 1;"), /forget to return/],
  ["wrong", doing("return 0 / 0;"), /NaN comes from/],
  ["wrong", "function kineticEnergy() {}", /must export "kineticEnergy"/],
])("%s is told apart (%#)", async (status, source, words) => {
  expect(await grade(source)).toMatchObject({
    status,
    points: 0,
    text: expect.stringMatching(words),
  });
});

test("a partly right answer earns part of the points, and its mistake is named", async () => {
  const result = await grade(doing("return p.velocities.reduce((sum, v) => sum + v * v / 2, 0);"));
  expect(result).toMatchObject({
    status: "wrong",
    points: 1,
    text: expect.stringContaining("A known mistake: That would be right if every mass were 1"),
  });
});

test.each([
  [
    "directly",
    'import { kineticEnergy as k } from "statphys/core"; export const kineticEnergy = k;',
    "would do this exercise for you",
  ],
  ["by export", 'export * from "statphys/core";', "would do this exercise for you"],
  [
    "by a computed name",
    doing('return require("statphys/" + String("core"))["kinetic" + "Energy"](p);'),
    "An answer cannot import",
  ],
  [
    "through the engine",
    'import * as md from "statphys/md";' +
      doing("return new md.MolecularDynamics(p, { potential: md.idealGas() }).kineticEnergy;"),
    "would do this exercise for you",
  ],
  [
    "by path",
    `export * from ${JSON.stringify(path.join(ROOT, "lib/core/index.ts"))};`,
    "An answer cannot import",
  ],
  [
    "from the solutions",
    'export * from "../../solutions/00-getting-started/kinetic-energy";',
    "An answer cannot import",
  ],
])("the library's routine earns nothing %s", async (_, source, words) => {
  expect(await grade(source)).toMatchObject({ points: 0, text: expect.stringContaining(words) });
});

test("the same answer meets the same inputs, and one edited to fit them meets others", async () => {
  const [first, again] = [await grade(doing("return 0;")), await grade(doing("return 0;"))];
  expect(again.checks).toEqual(first.checks);
  const fitted = await grade(doing(`return ${first.checks[0].expected};`));
  expect(fitted.checks[0].input).not.toBe(first.checks[0].input);
});

test("a right answer is told that hidden trials follow", async () => {
  const { text, html } = await grade(SOLUTION);
  for (const feedback of [text, html]) expect(feedback).toContain("hidden trials");
});

test("work in a new version is checked and packed, and files that are not checked are named", async () => {
  const own = copyOfCourse();
  write(own, ANSWER, 'import "./helper.js";' + doing("return 0;"));
  write(own, ANSWER.replace(".ts", ".new.ts"), SOLUTION);
  for (const name of ["task2.ts", "kinetic-energy.js", "helper.ts"])
    write(own, path.join(ANSWER, "..", name), "");
  for (const args of [
    ["check", "00"],
    ["submit", "--lectures", "00", "--name", "A", "--id", "1"],
  ]) {
    const { stdout } = await statphys(args, { cwd: own });
    expect(stdout).toMatch(/2 of 2[^]*energy\.ts earns 0, kinetic-energy\.new\.ts earns 2/);
    expect(stdout).toContain("Not checked: kinetic-energy.js, task2.ts.");
  }
  expect(readFileSync(path.join(own, "submission-A-1.zip"), "latin1")).toMatch(
    /energy\.js[^]*energy\.new\.ts[^]*task2\.ts/,
  );
});

describe("limits", () => {
  const limits = { seconds: 1.5, megabytes: 300 };

  test("an endless loop times out, and keeps the points earned before it", async () => {
    const source = SOLUTION.replace("let sum = 0;", "let sum = 0; while (masses[0] !== 1) {}");
    expect(await grade(source, { limits })).toMatchObject({
      status: "timed-out",
      points: 1,
      text: expect.stringContaining("never ends"),
    });
  });

  test.each([
    ["a loop", "while (true);"],
    ["a hoard", "const all = []; while (true) all.push(new Float64Array(1e6).fill(1));"],
  ])("%s in one function costs what a throw does", async (_, fault) => {
    const [rescale] = chooseExercises(course, "05/rescale");
    async function pointsWith(code) {
      write(
        course,
        path.relative(course, rescale.answerFile),
        RESCALE.replace(/function rescale.*/, `$&${code}`),
      );
      return (await checkExercise(rescale, { limits })).checks.map(({ points }) => points);
    }
    const thrown = await pointsWith("throw 1;");
    expect([thrown[0], thrown.at(-1) > 0, await pointsWith(fault)]).toEqual([0, true, thrown]);
  });

  test.each(["new Float64Array(1e6).fill(1)", "new Array(1e5).fill(0.5)"])(
    "a hoard of %s runs out of memory",
    async (item) => {
      const result = await grade(doing(`const all = []; while (true) all.push(${item});`), {
        limits: { ...limits, seconds: 20 },
      });
      expect(result).toMatchObject({
        status: "throws",
        text: expect.stringContaining("Out of memory"),
      });
    },
  );

  test("what an answer prints is shown as text, up to a limit", async () => {
    const result = await grade(doing('for (let i = 0; i < 1e4; i++) console.log("<b>", i);'));
    expect(result.text).toContain("<b> 0");
    expect(result.html).not.toContain("<b>");
    expect(result.text.length).toBeLessThan(4000);
  });
});

test.each([
  ["a byte-order mark and CRLF", `\ufeff${SOLUTION.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\ufeff${SOLUTION}`, "utf16le")],
  ["a Latin-1 comment", Buffer.from(`// é\n${SOLUTION}`, "latin1")],
])("an answer saved with %s is read", async (_, source) => {
  expect((await grade(source)).status).toBe("right");
});

test("a missing answer is named", async () => {
  rmSync(path.join(course, ANSWER));
  expect(await checkExercise(files)).toMatchObject({
    status: "not-started",
    problem: expect.stringContaining("missing"),
  });
});

describe("the two front ends", () => {
  const own = copyOfCourse();

  test("give the same result, for the file as it is now", async () => {
    const { run } = startKernel(path.join(own, "notebooks"));
    const both = async () => {
      const cell = await run(
        'import { check } from "statphys/notebook"; JSON.stringify(await check("05"))',
      );
      const terminal = await statphys(["check", "05", "--json"], { cwd: own });
      expect(JSON.parse(cell.value)).toEqual(JSON.parse(terminal.stdout));
      return JSON.parse(terminal.stdout);
    };
    const ids = ["05/temperature", "05/rescale", "05/fluctuations"];
    expect(await both()).toEqual({
      exercises: ids.map((id) => ({ id, status: "not-started", points: 0, maxPoints: 10 })),
    });
    const solution = readFileSync(
      path.join(ROOT, "solutions/05-velocity-rescaling/rescale.ts"),
      "utf8",
    );
    write(
      own,
      "exercises/05-velocity-rescaling/rescale.ts",
      solution.replace(/.*dt \/ tau.*/, 'throw new Error("not started");'),
    );
    expect((await both()).exercises[1]).toMatchObject({ status: "unfinished", points: 5 });
    const hint = await run('import { hint } from "statphys/notebook"; await hint("05/rescale", 2)');
    expect(hint.of("display_data")[0].data["text/plain"]).toMatch(
      /^Hint 2 of 3.*\nFor the next: await hint\("05\/rescale", 3\)$/,
    );
  });

  test("--watch checks again after a save, and then check exits with 0", async () => {
    expect((await statphys(["check", "00"], { cwd: own })).code).toBe(1);
    const watcher = spawn(process.execPath, [CLI, "check", "00", "--watch", "--json"], {
      cwd: own,
    });
    onTestFinished(() => void watcher.kill());
    let printed = "";
    watcher.stdout.on("data", (text) => (printed += text));
    await expect.poll(() => printed).toContain('"not-started"');
    write(own, ANSWER, SOLUTION);
    await expect.poll(() => printed).toContain('"right"');
    expect((await statphys(["check", ANSWER], { cwd: own })).code).toBe(0);
  });

  test.each([
    [["check", "05/rescal"], 'Did you mean "05/rescale"?'],
    [["check", "99"], "Choose from: 00-getting-started"],
    [["hint", "05"], "Name one exercise"],
    [["hint", "05/rescale", "9"], "from 1 to 3"],
    [["lab", "--port", "abc"], "Give a whole number"],
  ])("statphys %j says what to change", async (args, words) => {
    expect(await statphys(args, { cwd: own })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  });

  test("outside a course, the command says where to go", async () => {
    expect((await statphys(["check"], { cwd: path.parse(scratch()).root })).stderr).toContain(
      "not inside a course",
    );
  });
});
