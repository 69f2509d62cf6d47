import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderOf } from "../helpers/class.js";
import { execute, ROOT, write } from "../helpers/course.js";

test("the five files of the instructor's page are an exercise that the proof finds, and holds to its word", async () => {
  const page = readFileSync(path.join(ROOT, "docs", "instructors.md"), "utf8");
  const files = [...page.matchAll(/```typescript\n\/\/ (\S+)\n([^]*?)```/g)].map((match) =>
    match.slice(1),
  );
  const course = folderOf(Object.fromEntries(files));
  const proof = [
    "node_modules/vitest/vitest.mjs",
    "run",
    "course/exercises",
    "lectures/mistakes",
    "lectures/exercises",
    "--reporter=verbose",
  ];
  const prove = () =>
    execute(process.execPath, proof, { env: { STATPHYS_COURSE: course, NO_COLOR: "1" } });
  expect(await prove()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/thermal-speed.*the mistake one-axis/),
  });
  write(course, files[2][0], files[2][1].replace("3 * T", "2 * T"));
  expect((await prove()).code).toBe(1);
});
