// What an instructor's edit can do to an exercise. It is the one from the instructors' page.
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { audit, inspect, lostExercises } from "../../dist/kit/classroom/marking/audit.js";
import { Examiner } from "../../dist/kit/classroom/marking/examiner.js";
import { listExercises } from "../../dist/kit/course/node/exercises.js";
import { folderOf } from "../helpers/class.js";
import { ROOT, write } from "../helpers/course.js";

const page = readFileSync(path.join(ROOT, "docs", "instructors.md"), "utf8");
const FILES = [...page.matchAll(/```typescript\n\/\/ (\S+thermal-speed\S+)\n([^]*?)```/g)].map(
  (match) => match.slice(1),
);
const [STARTER, CHECK, SOLUTION, HIDDEN, MISTAKES] = FILES.keys();

/** What `grade` says of it after some edits, each as [file, old, new]. */
async function verdictAfter(...edits) {
  const files = structuredClone(FILES);
  for (const [n, before, after] of edits) {
    expect(files[n][1]).toMatch(before);
    files[n][1] = files[n][1].replace(before, after);
  }
  const examiner = await Examiner.of(listExercises(folderOf(Object.fromEntries(files)))[0]);
  try {
    inspect(examiner);
    return (await audit(examiner)).notices.join();
  } catch (error) {
    return error.message;
  }
}

const another = (check) => [CHECK, "checks: [", `checks: [${check},`];
const FURTHER = 'export function further() { throw new Error("not started"); }\nexport';

test.each([
  ["nothing", [], /^$/],
  [
    "a renamed check",
    [[CHECK, "obeys equipartition", "is right"]],
    /nothing was graded.*would never run/,
  ],
  ["no points", [[CHECK, "points: 2", "points: 0"]], /nothing was graded.*worth no points/],
  [
    "points that are no number",
    [[CHECK, "points: 2", 'points: "2"']],
    /nothing was graded.*Give it a number/,
  ],
  [
    "two checks of one name",
    [another('{ name: "obeys equipartition", points: 1, run() {} }')],
    /two of its checks/,
  ],
  [
    "a check that tries nothing",
    [another('{ name: "idle", points: 1, run() {} }')],
    /starter earns the points of "idle"/,
  ],
  [
    "a check that accepts anything",
    [[CHECK, "expected: speed,", "expected: speed, tolerance: 1e9,"]],
    /"return 1" earns all/,
  ],
  [
    "one weak check",
    [another('{ name: "weak", points: 1, run: (answer) => answer.thermalSpeed(1, 1) }')],
    /may be faulty.*points of "weak"/,
  ],
  [
    "a function renamed in the starter",
    [[STARTER, "thermalSpeed", "speed"]],
    /starter fails.*must export "thermalSpeed"/,
  ],
  ["a function that no check tries", [[STARTER, "export", FURTHER]], /no check tries further/],
  ["a broken solution", [[SOLUTION, "3 * T", "2 * T"]], /fails its own checks/],
  [
    "a mistake that passes",
    [[MISTAKES, 'with: "T"', 'with: "T * 3"']],
    /"one-axis" earns all points/,
  ],
  [
    "a hidden trial of another part",
    [
      [SOLUTION, "export", "export const further = 1; export"],
      [HIDDEN, "=> tryOn", "=> answer.further && tryOn"],
    ],
    /needs further in its hidden trial/,
  ],
])("after %s", async (_, edits, words) => expect(await verdictAfter(...edits)).toMatch(words));

test("an exercise whose check file is lost is named", async () => {
  const course = folderOf(Object.fromEntries(FILES));
  for (const [name, text] of FILES) write(course, name.replace("thermal-speed", "second"), text);
  rmSync(path.join(course, FILES[CHECK][0].replace("thermal-speed", "second")));
  expect(lostExercises([await Examiner.of(listExercises(course)[0])])).toEqual([
    expect.stringContaining("05/second"),
  ]);
});
