import { expect, test } from "vitest";
import { compiled } from "../../scripts/compile.js";
import { asText, missesIn } from "../../validation/report.js";
import { SEED } from "../helpers/seed.js";

// Each case runs in a thread of plain Node, which needs JavaScript.
const { CASES } = await import(compiled("validation/cases.ts"));
const { runCase } = await import(compiled("validation/run-case.ts"));

test("all 18 lectures have a case", () => {
  const lectures = Array.from({ length: 18 }, (_, n) => String(n + 1).padStart(2, "0"));
  expect([...new Set(CASES.map(({ lecture }) => lecture))]).toEqual(lectures);
});

test.concurrent.for(CASES)("$lecture $title", async (which, { expect, skip }) => {
  const result = await runCase(which, SEED);
  skip(result.skipped !== undefined, result.skipped);
  expect(missesIn(result), asText(which, result)).toBe(0);
  expect(result.rows.length).toBeGreaterThan(0);
});
