import { readFileSync } from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { copiesIn } from "../../../dist/kit/classroom/copies/copies.js";
import { solutionOf, starterOf } from "../../helpers/class.js";
import { ROOT } from "../../helpers/course.js";

function copies(name, answers) {
  const works = Object.entries(answers).map(([label, text]) => ({
    student: { label },
    answers: [[{ text }]],
  }));
  return copiesIn(works, [{ exercise: { id: name }, starter: starterOf(name) }], ROOT);
}

const disguised = (code) =>
  `// All my own work.\n${transformSync(code, { loader: "ts", minifyIdentifiers: true, minifyWhitespace: true }).code}`;

test("answers that differ only in formatting, comments, types, names and order are listed together", () => {
  const name = "05-velocity-rescaling/rescale";
  const ada = solutionOf(name);
  const other = ada.replace(
    /for \(let n[^]*?\n {2}\}/,
    "velocities.set(velocities.map((v, n) => factor * v + (1 - factor) * drift[n % dimension]));",
  );
  const answers = {
    ada,
    bo: disguised(ada),
    cy: ada.split("\n\n").reverse().join("\n"),
    di: other,
    ed: starterOf(name),
    flo: starterOf(name),
  };
  expect(copies(name, answers)).toEqual([expect.stringContaining("for ada, bo, cy (in")]);
});

test("a short answer is not", () => {
  const name = "00-getting-started/kinetic-energy";
  expect(copies(name, { ada: solutionOf(name), bo: solutionOf(name) })).toEqual([]);
});

test("code from the library is listed with its place", () => {
  const ada = disguised(readFileSync(path.join(ROOT, "lib/rigid/inertia.ts"), "utf8"));
  expect(copies("04-rigid-bodies/inertia", { ada })).toEqual([
    expect.stringContaining("tensorOf in lib/rigid/inertia.ts"),
  ]);
});
