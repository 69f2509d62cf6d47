import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { allExercises } from "../helpers/exercises.js";

describe.each(await allExercises())("$files.id", ({ files, exercise, solution, edits, grade }) => {
  test.each(["1", "true", "false", "{ mean: 1, error: 0.03 }"])(
    "the constant %s earns none",
    async (constant) => {
      const source = readFileSync(files.answerFile, "utf8").replaceAll(
        'throw new Error("not started")',
        `return ${constant}`,
      );
      expect(await grade(source)).toMatchObject({ status: "wrong", points: 0 });
    },
  );

  test.each(Object.entries(edits))(
    "the mistake %s is rejected with its own message",
    async (name, edit) => {
      expect(solution.split(edit.replace)).toHaveLength(2);
      const { status, checks } = await grade(solution.replace(edit.replace, () => edit.with));
      expect(status).toBe("wrong");
      expect(checks.find((check) => check.status === "wrong")).toMatchObject({
        mistake: name,
        message: exercise.mistakes[name],
      });
    },
  );
});
