// Each small edit of a solution must lose points, unless it still meets the statement. Those that do are
// listed in `name.mistakes.ts`, as `export const equivalent = { "<the mutant's name>": "<why>" }`.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { afterAll, describe, expect, test, vi } from "vitest";
import { evaluate } from "../../../dist/kit/checker/node/evaluate.js";
import { solutionFile } from "../../../dist/kit/course/node/exercises.js";
import { packageRequire } from "../../../dist/kit/system/node/paths.js";
import { allExercises } from "../../helpers/exercises.js";
import { countingSteps, mutantsOf, unformatted } from "../../helpers/mutants.js";
import { SEED } from "../../helpers/seed.js";

/** A mutant is endless if it takes this many steps. Unlike seconds, they are the same on any machine. */
const endlessAfter = (stepsOfSolution) => 1e6 + 10 * stepsOfSolution;

/** Only for a hang outside the mutant's own code. It fails the test, and gives no verdict. */
const HANG_MILLISECONDS = 120_000;

const load = (script, step = () => {}) =>
  evaluate(script, "mutant", (id) => (id === "step" ? step : packageRequire(id)));

/** One check with its hidden trials, as the checker runs it, but in this process. */
function attempt({ exercise, hidden, Random }, script, index, mostSteps = Infinity) {
  const { name, run } = exercise.checks[index];
  let steps = 0;
  function step() {
    if (++steps > mostSteps) throw new Error("endless");
  }
  function passes() {
    try {
      const [answer, random] = [load(script, step), new Random(SEED + index)];
      run(answer, random);
      hidden[name]?.(answer, random);
      return true;
    } catch {
      return false;
    }
  }
  const start = process.cpuUsage();
  const isRight = runInNewContext("passes()", { passes }, { timeout: HANG_MILLISECONDS });
  return { index, isRight, steps, cost: process.cpuUsage(start).user };
}

// The library has much to say about what mutants do.
const warnings = vi.spyOn(console, "warn").mockImplementation(() => {});
afterAll(() => warnings.mockRestore());

describe.each(await allExercises())("$files.id", (parts) => {
  test("each mutant of the solution loses points, or is listed as equivalent", async () => {
    const { files, exercise, solution } = parts;
    const original = countingSteps(solution);
    const cheapestFirst = exercise.checks
      .map((_, index) => attempt(parts, original, index))
      .sort((a, b) => a.cost - b.cost);
    expect(cheapestFirst.filter(({ isRight }) => !isRight)).toEqual([]);

    const survivors = (await mutantsOf(solution))
      .filter(({ source }) => {
        const script = countingSteps(source);
        return cheapestFirst.every(
          ({ index, steps }) => attempt(parts, script, index, endlessAfter(steps)).isRight,
        );
      })
      .map(({ name }) => name);

    const list = readFileSync(solutionFile(files, ".mistakes.ts"), "utf8");
    const { equivalent = {} } = load(countingSteps(list));
    const listed = Object.keys(equivalent).filter((name) => equivalent[name]);
    const notIn = (names) => (name) => !names.map(unformatted).includes(unformatted(name));
    expect({
      earnAllPoints: survivors.filter(notIn(listed)),
      listedInVain: listed.filter(notIn(survivors)),
    }).toEqual({ earnAllPoints: [], listedInVain: [] });
  });
});
