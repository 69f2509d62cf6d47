import { writeFileSync } from "node:fs";
import path from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { mapOnAllCores } from "#kit/system/node/parallel.js";
import { PACKAGE_ROOT } from "#kit/system/node/paths.js";
import type { Case, Result } from "./case.js";
import { CASES } from "./cases.js";
import { asMarkdown, asText, missesIn } from "./report.js";
import { runCase } from "./run-case.js";

const PAGE = path.join(PACKAGE_ROOT, "docs", "validation.md");

function seedFrom(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number below 10⁹.");
  return Number(text);
}

function lectureFrom(text: string): string {
  const lecture = text.padStart(2, "0");
  if (CASES.some((each) => each.lecture === lecture)) return lecture;
  throw new InvalidArgumentError(
    `Give a number from ${CASES[0].lecture} to ${CASES.at(-1)?.lecture}.`,
  );
}

const { seed, lecture } = new Command("npm run validate --")
  .description(
    "Compares the library with published and exact results, and writes docs/validation.md.",
  )
  .option("--seed <n>", "the seed of all random numbers", seedFrom, 1)
  .option(
    "--lecture <nn>",
    "only this lecture's cases; the page is then left as it is",
    lectureFrom,
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<{ seed: number; lecture?: string }>();

const chosen = CASES.filter((each) => !lecture || each.lecture === lecture);
let done = 0;
const outcomes = await mapOnAllCores(chosen, async (each): Promise<[Case, Result]> => {
  const result = await runCase(each, seed);
  console.log(`[${++done}/${chosen.length}] ${asText(each, result)}`);
  return [each, result];
});

const misses = outcomes.reduce((sum, [, result]) => sum + missesIn(result), 0);
const skipped = outcomes.filter(([, result]) => "skipped" in result).length;
console.log(`${chosen.length} cases with seed ${seed}: ${misses} missed, ${skipped} skipped.`);
process.exitCode = misses > 0 ? 1 : 0;

if (!lecture) {
  writeFileSync(PAGE, asMarkdown(outcomes, seed));
  console.log("Wrote docs/validation.md.");
}
