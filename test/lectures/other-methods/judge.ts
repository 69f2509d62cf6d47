import { expect, test } from "vitest";
import { allExercises } from "../../helpers/exercises.js";

const exercises = await allExercises();
const find = (id) => exercises.find(({ files }) => files.id === id);

/** Right answers that go another way than the reference solutions: [id, method, source]. */
export function accepts(cases) {
  test.each(cases)("%s by %s earns all points", async (id, _, source) => {
    const result = await find(id).grade(source, { withHidden: true });
    expect(result.checks.filter((check) => check.status !== "right")).toEqual([]);
    expect(result.status).toBe("right");
  });
}

/** Wrong answers that are easy to miss, as edits of the solution: [id, fault, ...[old, new]]. */
export function rejects(cases) {
  test.each(cases)("%s with %s is wrong, for no known mistake", async (id, _, ...edits) => {
    const { solution, grade } = find(id);
    const source = edits.reduce((text, [old, edited]) => {
      expect(text.split(old)).toHaveLength(2);
      return text.replace(old, () => edited);
    }, solution);
    const { status, checks } = await grade(source);
    expect(status).toBe("wrong");
    expect(checks.map((check) => check.mistake).filter(Boolean)).toEqual([]);
  });
}
