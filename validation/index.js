import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Command, InvalidArgumentError } from "commander";
import { mapOnAllCores } from "../dist/kit/system/node/parallel.js";
import { CASES } from "./cases.js";
import { asMarkdown, asText, missesIn } from "./report.js";
import { runCase } from "./run-case.js";

const PAGE = fileURLToPath(new URL("../docs/validation.md", import.meta.url));

function seedFrom(text) {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number below 10⁹.");
  return Number(text);
}

function lectureFrom(text) {
  const lecture = text.padStart(2, "0");
  if (CASES.some((each) => each.lecture === lecture)) return lecture;
  throw new InvalidArgumentError(
    `Give a number from ${CASES[0].lecture} to ${CASES.at(-1).lecture}.`,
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
  .opts();

const chosen = CASES.filter((each) => !lecture || each.lecture === lecture);
const results = new Map();
await mapOnAllCores(chosen, async (each) => {
  results.set(each, await runCase(each, seed));
  console.log(`[${results.size}/${chosen.length}] ${asText(each, results.get(each))}`);
});

const misses = [...results.values()].reduce((sum, result) => sum + missesIn(result), 0);
const skipped = [...results.values()].filter((result) => result.skipped).length;
console.log(`${chosen.length} cases with seed ${seed}: ${misses} missed, ${skipped} skipped.`);
process.exitCode = misses > 0 ? 1 : 0;

if (!lecture) {
  const { format, resolveConfig } = await import("prettier");
  const page = asMarkdown(
    chosen.map((each) => [each, results.get(each)]),
    seed,
  );
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), parser: "markdown" }));
  console.log("Wrote docs/validation.md.");
}
