import path from "node:path";
import { describe, expect, test } from "vitest";
import { chooseExercises } from "../../../dist/kit/course/node/exercises.js";
import { checkExercise } from "../../../dist/kit/checker/node/check-exercise.js";
import { solutionOf } from "../../helpers/class.js";
import { write } from "../../helpers/course.js";

import { course, doing, grade, SOLUTION } from "../../helpers/checker.js";

const RESCALE = solutionOf("05-velocity-rescaling/rescale");

describe("limits", () => {
  const limits = { seconds: 1.5, megabytes: 300 };

  test("an endless loop times out, and keeps the points earned before it", async () => {
    const source = SOLUTION.replace("let sum = 0;", "let sum = 0; while (masses[0] !== 1) {}");
    expect(await grade(source, { limits })).toMatchObject({
      status: "timed-out",
      points: 1,
      text: expect.stringContaining("never ends"),
    });
  });

  test.each([
    ["a loop", "while (true);"],
    ["a hoard", "const all = []; while (true) all.push(new Float64Array(1e6).fill(1));"],
  ])("%s in one function costs what a throw does", async (_, fault) => {
    const [rescale] = chooseExercises(course, "05/rescale");
    async function pointsWith(code) {
      write(
        course,
        path.relative(course, rescale.answerFile),
        RESCALE.replace(/function rescale.*/, `$&${code}`),
      );
      return (await checkExercise(rescale, { limits })).checks.map(({ points }) => points);
    }
    const thrown = await pointsWith("throw 1;");
    expect([thrown[0], thrown.at(-1) > 0, await pointsWith(fault)]).toEqual([0, true, thrown]);
  });

  test.each(["new Float64Array(1e6).fill(1)", "new Array(1e5).fill(0.5)"])(
    "a hoard of %s runs out of memory",
    async (item) => {
      const result = await grade(doing(`const all = []; while (true) all.push(${item});`), {
        limits: { ...limits, seconds: 20 },
      });
      expect(result).toMatchObject({
        status: "throws",
        text: expect.stringContaining("Out of memory"),
      });
    },
  );

  test("what an answer prints is shown as text, up to a limit", async () => {
    const result = await grade(doing('for (let i = 0; i < 1e4; i++) console.log("<b>", i);'));
    expect(result.text).toContain("<b> 0");
    expect(result.html).not.toContain("<b>");
    expect(result.text.length).toBeLessThan(4000);
  });
});
