import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { materialOf } from "../../../dist/kit/classroom/handout/material.js";
import { starterOf as vouchFor } from "../../../dist/kit/classroom/handout/starters.js";
import { chooseExercises } from "../../../dist/kit/course/node/exercises.js";
import { solutionOf, starterOf } from "../../helpers/class.js";
import { copyOfCourse, notebookOf, ROOT, write } from "../../helpers/course.js";

const RESCALE = "05-velocity-rescaling/rescale";
const [STARTER, SOLUTION, THROW] = [
  starterOf(RESCALE),
  solutionOf(RESCALE),
  'throw new Error("not started");',
];
const course = copyOfCourse();
cpSync(path.join(ROOT, "solutions"), path.join(course, "solutions"), { recursive: true });
const [rescale] = chooseExercises(course, "05/rescale");

test.each([
  [
    "one function solved",
    SOLUTION.replace(/scale\(particles, Math.sqrt\(1 .*/, THROW),
    /for the check/,
  ],
  [
    "the throw left in a branch",
    STARTER.replace(THROW, `if (!target) {\n  ${THROW}\n}`),
    /for the check/,
  ],
  ["one function begun", STARTER.replace(THROW, "particles.velocities.fill(0);"), /for the check/],
  [
    "another answer in a comment",
    STARTER.replace(THROW, `// return stir(particles);\n  ${THROW}`),
    /in a comment/,
  ],
  ["the solution in a comment", `${STARTER}/*${SOLUTION}*/`, /in a comment/],
  [
    "the solution beside the stubs",
    STARTER + SOLUTION.replace(/export function /g, "function my").replace(/^import.*/, ""),
    /solution's lines/,
  ],
])("a starter with %s is refused", async (_, text, words) => {
  write(course, `exercises/${RESCALE}.ts`, text);
  await expect(vouchFor(rescale)).rejects.toThrow(words);
});

test("a starter may give a helper and first lines", async () => {
  const text = `${STARTER.replace(THROW, `const twice = double(target); ${THROW}`)}export function double(x) { return 2 * x; }`;
  write(course, `exercises/${RESCALE}.ts`, text);
  expect(await vouchFor(rescale)).toBe(text);
});

test("what was left among the material stays behind, and data and what is imported come along", () => {
  const strays = [
    ...[".ts~", "-solution.ts", ".ts.orig", " copy.ts", ".js", ".hidden.ts", ".md"].map(
      (ending) => `exercises/${RESCALE}${ending}`,
    ),
    "exercises/mine.ts",
    "notebooks/05-velocity-rescaling.ipynb.bak",
    "notebooks/scratch.ipynb",
    "notebooks/solutions.pdf",
  ];
  for (const file of strays) write(course, file, file.endsWith(".md") ? SOLUTION : "x");
  write(course, `exercises/${RESCALE}.ts`, `import "./given.js";\n${STARTER}`);
  for (const file of ["exercises/05-velocity-rescaling/given.ts", "notebooks/data/argon.xyz"])
    write(course, file, "1");
  expect(materialOf(course).leftOut.sort()).toEqual(strays.sort());
});

test("a lecture with a solution pasted into it is refused", () => {
  write(course, "notebooks/19-mine.ipynb", JSON.stringify(notebookOf(SOLUTION)));
  expect(() => materialOf(course)).toThrow("shows most of the solution of 05/rescale");
});
