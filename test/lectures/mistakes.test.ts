import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkExercise } from "../../dist/kit/checker/node/check-exercise.js";
import { allExercises } from "../helpers/exercises.js";

describe.each(await allExercises())("$files.id", ({ files, exercise, solution, edits, grade }) => {
  test("the starter earns none", async () => {
    expect(await checkExercise(files)).toMatchObject({ status: "not-started", points: 0 });
  });

  test.each(["1", "true", "false", "{ mean: 1, error: 0.03 }", "NaN"])(
    "the constant %s earns none",
    async (constant) => {
      const source = readFileSync(files.answerFile, "utf8").replaceAll(
        'throw new Error("not started")',
        `return ${constant}`,
      );
      expect(await grade(source)).toMatchObject({ status: "wrong", points: 0 });
    },
  );

  test("spoiling the arguments earns none", async () => {
    const spoil = `function spoil(x, seen = new Set()) {
      if (typeof x !== "object" || !x || seen.has(x)) return;
      for (const key of Object.keys(seen.add(x) && x)) {
        if (typeof x[key] === "number") Reflect.set(x, key, 0);
        else spoil(x[key], seen);
      }
    }`;
    const starter = readFileSync(files.answerFile, "utf8");
    const source = starter.replaceAll(
      'throw new Error("not started")',
      "spoil([...arguments]); return 0",
    );
    expect((await grade(source + spoil)).points).toBe(0);
  });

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
