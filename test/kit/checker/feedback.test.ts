import { rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { checkExercise } from "../../../dist/kit/checker/node/check-exercise.js";
import { ROOT } from "../../helpers/course.js";

import { ANSWER, course, doing, files, grade, SOLUTION } from "../../helpers/checker.js";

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
