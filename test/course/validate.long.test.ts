// The command and its verdicts. test/validation runs all the cases.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CASES } from "../../validation/cases.js";
import { asMarkdown } from "../../validation/report.js";
import { missOf } from "../../validation/verdict.js";
import { execute, ROOT } from "../helpers/course.js";

const validate = (args, ...nodeOptions) =>
  execute(process.execPath, [...nodeOptions, "scripts/run.js", "validation/index.ts", ...args], {
    cwd: ROOT,
  });
const page = () => readFileSync(path.join(ROOT, "docs", "validation.md"), "utf8");

test.each([
  [
    { ours: { mean: 1.49, error: 0.06 }, reference: { mean: 1, error: 0.08 }, systematic: 0.1 },
    undefined,
  ],
  [
    { ours: { mean: 1.51, error: 0.06 }, reference: { mean: 1, error: 0.08 }, systematic: 0.1 },
    "off by 0.51",
  ],
  [{ ours: { mean: 1.2, error: 1 }, reference: 1, within: 0.1 }, "off by 0.20"],
  [{ ours: { mean: 1, error: 1 }, reference: 1, largestError: 0.5 }, "too imprecise to tell"],
  [{ ours: 2, reference: 1, differs: true }, undefined],
  [{ ours: 1, reference: 1, differs: true }, "agrees, but should not"],
  [{ ours: NaN, reference: 1, differs: true }, "not a number"],
])("the verdict on %j is %s", (row, miss) => expect(missOf(row)).toBe(miss));

test("the page shows ours ± error beside the reference and its source", () => {
  const rows = [{ quantity: "|x|", ours: { mean: 1.23456, error: 0.00212 }, reference: 1.23 }];
  const text = asMarkdown([[{ lecture: "01", title: "T", source: "S" }, { rows }]], 7);
  expect(text).toMatch(/seed 7[^]*Source: S/);
  expect(text).toContain("| \\|x\\| | 1.2346 ± 0.0021 | 1.23 | 0.0085 | agrees |");
});

test("the page in the manual has every case, and no miss (mend: npm run validate)", () => {
  const headings = [...page().matchAll(/^## (.*)/gm)].map((match) => match[1].replaceAll("\\", ""));
  expect(headings).toEqual(CASES.map(({ lecture, title }) => `${lecture} · ${title}`));
  expect(page()).not.toContain("MISS");
});

test("NIST's rows hold, and one lecture's run leaves the page alone", async () => {
  const before = page();
  const { code, stdout } = await validate(["--lecture", "1", "--seed", "5"]);
  expect([code, page()]).toEqual([0, before]);
  expect(stdout).toContain("with seed 5: 0 missed");
});

test("a fault in the arithmetic is a miss, and exits with 1", async () => {
  const fault = "data:text/javascript,Math.floor = (x) => Math.round(x - 0.2)";
  const { code, stdout } = await validate(["--lecture", "02"], "--import", fault);
  expect([code, stdout]).toEqual([1, expect.stringContaining("MISS")]);
});

test.each([
  ["--seed", "x"],
  ["--lecture", "19"],
])("%s %s is refused", async (...args) => {
  expect(await validate(args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Give a"),
  });
});
