// A part of an exercise is a function that its starter leaves to write. Each earns its points alone.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileAnswer } from "../../../dist/kit/checker/node/compile.js";
import { evaluate } from "../../../dist/kit/checker/node/evaluate.js";
import { allExercises } from "../../helpers/exercises.js";

async function partsOf({ name, answerFile }) {
  const { code } = await compileAnswer(name, () => readFileSync(answerFile, "utf8"));
  const starter = evaluate(code, name);
  return Object.keys(starter).filter((each) => String(starter[each]).includes("not started"));
}

/** The solution, whose parts may still call each other, with these parts unwritten to the checks. */
const without = (parts) =>
  [
    'export * from "./solution.js";',
    ...parts.map((part) => `export function ${part}() { throw new Error("not started"); }`),
  ].join("\n");

const namesOf = (checks) => checks.map((check) => check.name).sort();

const exercises = await Promise.all(
  (await allExercises()).map(async (each) => ({ ...each, parts: await partsOf(each.files) })),
);

describe.each(exercises)("$files.id", ({ exercise, solution, parts, grade }) => {
  test.runIf(parts.length > 1)(
    "each part earns its points while the others are unwritten",
    async () => {
      const earned = [];
      for (const part of parts) {
        const source = without(parts.filter((other) => other !== part));
        const rightIn = async (withHidden) => {
          const { checks } = await grade(source, { withHidden, beside: { solution } });
          return namesOf(checks.filter((check) => check.status === "right"));
        };
        const shown = await rightIn(false);
        expect.soft(shown, `what ${part} earns`).not.toEqual([]);
        expect.soft(await rightIn(true), `what ${part} earns with hidden trials`).toEqual(shown);
        earned.push(...shown);
      }
      // A check of how parts work together says so, by naming them.
      const isJoint = ({ name }) =>
        parts.filter((part) => name.split(/\W+/).includes(part)).length > 1;
      expect(earned.sort(), "the checks that need exactly one part").toEqual(
        namesOf(exercise.checks.filter((check) => !isJoint(check))),
      );
    },
  );
});
