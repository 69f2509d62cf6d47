// Every exercise is found by its files. test/lectures/mistakes.test.ts has the slower half of the proof.
import { describe, expect, test } from "vitest";
import { allExercises } from "../helpers/exercises.js";

describe.each(await allExercises())("$files.id", ({ exercise, solution, edits, hidden, grade }) => {
  test("the solution earns all points, with the hidden checks too, and prints no warning", async () => {
    const result = await grade(solution, { withHidden: true });
    expect(result.checks.filter((check) => check.status !== "right")).toEqual([]);
    expect(result).toMatchObject({ status: "right", points: result.maxPoints, printed: "" });
  });

  test("it has hints, every message is proved, and every hidden check belongs to a check", () => {
    expect(exercise.hints.length).toBeGreaterThanOrEqual(2);
    expect(Object.keys(edits).sort()).toEqual(Object.keys(exercise.mistakes).sort());
    expect(exercise.checks.map((check) => check.name)).toEqual(
      expect.arrayContaining(Object.keys(hidden)),
    );
  });
});
