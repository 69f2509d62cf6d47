// The release's lectures and panels, on today's kernel and library. They may warn, but not fail.
import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT, write } from "../../helpers/course.js";
import { command, copy, read, RELEASE, writeNotebook } from "../../helpers/release.js";

const LECTURES = Array.from({ length: 19 }, (_, n) => String(n).padStart(2, "0"));

test.for(LECTURES)("lecture %s runs", async (number) => {
  const course = copy(RELEASE, ["notebooks", "exercises"]);
  const name = readdirSync(path.join(course, "notebooks")).find((each) => each.startsWith(number));
  expect(await command(ROOT, ["run", `notebooks/${name}`], course)).toContain("✓");
});

test("a panel of one's own works in notebooks/panels, once it imports public names", async () => {
  const course = copy(RELEASE, ["exercises"]);
  const folder = path.join(RELEASE, "kit", "panels", "lectures");
  // Under numbers that none of ours has. That of lecture 02 reaches into a private file of the library.
  const cells = readdirSync(folder)
    .filter((name) => !name.startsWith("02"))
    .map((name, n) => {
      const source = read(folder, name)
        .replace(/"\.\.\/\.\.\/\.\.\/lib\/(\w+)\/index\.js"/g, '"statphys/$1"')
        .replace(/"\.\.\/\w+\.js"/g, '"statphys/panel"');
      write(course, `notebooks/panels/${70 + n}-mine.ts`, source);
      return `panel("${70 + n}");`;
    });
  const prelude = 'import { panel } from "statphys/notebook";';
  const notebook = writeNotebook(course, "notebooks/mine.ipynb", prelude, ...cells);
  await command(ROOT, ["run", notebook, "--out", "ran"], course);
  expect(read(course, "ran", "mine.ipynb").match(/"id": "\d\d-mine"/g)).toHaveLength(17);
});
