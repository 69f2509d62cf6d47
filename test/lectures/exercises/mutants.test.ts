// Each small edit of a solution must lose points, unless it still meets the statement. Those that do are
// listed in `name.mistakes.ts`, as `export const equivalent = { "<the mutant's name>": "<why>" }`.
import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test, vi } from "vitest";
import { solutionFile } from "../../../dist/kit/course/node/exercises.js";
import { attempt, load } from "../../helpers/attempt.js";
import { allExercises } from "../../helpers/exercises.js";
import { countingSteps, mutantsOf, unformatted } from "../../helpers/mutants.js";

/** A mutant is endless if it takes this many steps. Unlike seconds, they are the same on any machine. */
const endlessAfter = (stepsOfSolution) => 1e6 + 10 * stepsOfSolution;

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
    expect(cheapestFirst.filter(({ failure }) => failure)).toEqual([]);

    const survivors = (await mutantsOf(solution))
      .filter(({ source }) => {
        const script = countingSteps(source);
        return cheapestFirst.every(
          ({ index, steps }) => !attempt(parts, script, index, endlessAfter(steps)).failure,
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
