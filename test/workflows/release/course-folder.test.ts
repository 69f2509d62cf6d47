// A student's folder from the release takes today's hand-out, through the `update` that it came with.
// Its install needs the npm registry.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { filesBelow } from "../../../dist/kit/system/node/files.js";
import { execute, ROOT, scratch, write } from "../../helpers/course.js";
import { command, copy, expectKernelToWork, read } from "../../helpers/release.js";
import { RELEASE, writeNotebook } from "../../helpers/release.js";

const LECTURES = ["--lectures", "05"];
const ANSWER = "exercises/05-velocity-rescaling/rescale.ts";

const own = (course, ...args) => command(path.join(course, "statphys"), args, course);

async function handOut(root, name) {
  const target = path.join(scratch(), name);
  await command(root, ["init", target, ...LECTURES]);
  return target;
}

async function tarball() {
  const folder = scratch();
  expect(await execute("npm", ["pack", "--pack-destination", folder])).toMatchObject({ code: 0 });
  return path.join(folder, readdirSync(folder)[0]);
}

/** Installed, worked in, and handed in once. `work` has the texts that the student wrote. */
async function studentsFolder() {
  const course = await handOut(RELEASE, "course");
  const edited = (file, edit) => [file, edit(read(course, file))];
  const work = Object.fromEntries([
    [ANSWER, read(RELEASE, ANSWER.replace("exercises", "solutions"))],
    ["notebooks/notes.md", "My notes"],
    edited("notebooks/05-velocity-rescaling.ipynb", (text) => text.replace("seed = 1", "seed = 7")),
    // Today's package has another file in the first place, and none in the second.
    edited("statphys/lib/md/index.ts", (text) => `${text}// my remark\n`),
    edited("statphys/lib/md/lennard-jones.ts", (text) => `${text}// my remark\n`),
  ]);
  for (const [file, text] of Object.entries(work)) write(course, file, text);
  await own(course, "submit", "--name", "Zoë Ada", "--id", "s17");
  return { course, work };
}

let original, fresh;

describe.for([
  ["a zip", () => handOut(ROOT, "week.zip")],
  ["a folder", () => handOut(ROOT, "week")],
  ["a .tgz", tarball],
])("updated from %s", ([, source]) => {
  const [course, prefix] = [scratch(), scratch()];

  test("it has all of today's hand-out, and has lost nothing", async () => {
    const { course: old, work } = await (original ??= studentsFolder());
    copy(old, ["."], course);
    await own(course, "kernel", "install", "--prefix", prefix);
    await own(course, "update", await source());

    for (const [file, text] of Object.entries(work)) {
      const place = file.replace("md/index.ts", "md/index.yours.ts");
      expect(read(course, place), place).toBe(text);
    }
    const today = await (fresh ??= handOut(ROOT, "fresh"));
    const present = filesBelow(course);
    const differs = (file) =>
      !present.includes(file) ||
      !readFileSync(path.join(course, file)).equals(readFileSync(path.join(today, file)));
    // Of a .tgz, the old code writes the README, package.json and the manifest itself.
    const given = filesBelow(today).filter((file) =>
      /^(notebooks|exercises|statphys\/\w+)\//.test(file),
    );
    expect(given.filter((file) => !(file in work) && differs(file))).toEqual([]);
    const built = (folder) => filesBelow(folder, "statphys/dist");
    expect(built(course)).toEqual(built(today));
  });

  test("the kernel that was installed from it works at once", ({ skip }) =>
    expectKernelToWork(prefix, course, skip));

  test("it checks, shows a panel, and hands in under the name that it remembers", async () => {
    expect(await own(course, "check", "05/rescale")).toContain("10 of 10");
    const cell = 'import { panel } from "statphys/notebook"; panel("05");';
    await own(course, "run", writeNotebook(course, "notebooks/mine.ipynb", cell), "--out", "ran");
    expect(read(course, "ran", "mine.ipynb")).toContain('"id": "05-velocity-rescaling"');
    const input = scratch();
    expect(await own(course, "submit", "--out", input)).toMatch(
      /rescale.*10 of 10[^]*Zoë Ada \(s17\)/,
    );
    expect(readdirSync(input)).toEqual([expect.stringMatching(/^submission-.*s17\.zip$/)]);
  });

  test("its next update reads what the old one recorded", async () => {
    await own(course, "update", await fresh);
    expect(await own(course, "update", await fresh)).toContain("Up to date");
    expect(read(course, ANSWER)).toBe((await original).work[ANSWER]);
  });
});
