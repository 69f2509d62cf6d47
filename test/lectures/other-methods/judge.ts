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

/**
 * Wrong answers that are easy to miss, as edits of the solution: [id, fault, ...[old, new], mistake?].
 * The public checks must fail them, and name no known mistake but the given one.
 */
export function rejects(cases) {
  test.each(cases)("%s with %s is wrong", async (id, _, ...rest) => {
    const { solution, grade } = find(id);
    const source = rest.filter(Array.isArray).reduce((text, [old, edited]) => {
      expect(text.split(old)).toHaveLength(2);
      return text.replace(old, () => edited);
    }, solution);
    const { status, checks } = await grade(source);
    expect(status).toBe("wrong");
    const named = new Set(checks.map((check) => check.mistake).filter(Boolean));
    expect([...named]).toEqual(rest.filter((each) => typeof each === "string"));
  });
}
