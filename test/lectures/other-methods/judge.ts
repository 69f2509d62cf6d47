import { expect, test } from "vitest";
import { compileAnswer } from "../../../dist/kit/checker/node/compile.js";
import { attempt } from "../../helpers/attempt.js";
import { allExercises } from "../../helpers/exercises.js";

const lectures = {};

async function find(id) {
  const number = id.slice(0, 2);
  lectures[number] ??= await allExercises(number);
  return lectures[number].find(({ files }) => files.id === id);
}

const edited = (solution, edits) =>
  edits.reduce((text, [old, instead]) => {
    expect(text.split(old)).toHaveLength(2);
    return text.replace(old, () => instead);
  }, solution);

/** Right answers that go another way than the reference solutions: [id, method, source]. */
export function accepts(cases) {
  test.each(cases)("%s by %s earns all points", async (id, _, source) => {
    const result = await (await find(id)).grade(source, { withHidden: true });
    expect(result.checks.filter((check) => check.status !== "right")).toEqual([]);
    expect(result.status).toBe("right");
  });
}

/**
 * Wrong answers that are easy to miss, as edits of the solution: [id, fault, ...[old, new], mistake?].
 * The public checks must fail them, and name no known mistake but the given one.
 */
export function rejects(cases) {
  test.each(cases)("%s with %s is wrong", async (id, _, ...rest) => {
    const { solution, grade } = await find(id);
    const { status, checks } = await grade(edited(solution, rest.filter(Array.isArray)));
    expect(status).toBe("wrong");
    const named = new Set(checks.map((check) => check.mistake).filter(Boolean));
    expect([...named]).toEqual(rest.filter((each) => typeof each === "string"));
  });
}

/**
 * Answers that are wrong at an end of their statement, as edits of the solution: [id, fault, ...[old, new]].
 * A public or a hidden trial must find a wrong value. An edit that merely throws proves nothing.
 */
export function deniesPoints(cases) {
  test.each(cases)("%s with %s loses points", async (id, _, ...edits) => {
    const parts = await find(id);
    const source = edited(parts.solution, edits);
    const { code } = await compileAnswer(parts.files.name, () => source);
    const isWrong = (_, index) => attempt(parts, code, index).failure instanceof parts.WrongAnswer;
    expect(parts.exercise.checks.some(isWrong)).toBe(true);
  });
}
