import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { filesBelow } from "../../../dist/kit/system/node/files.js";
import { deliver } from "../../../dist/kit/classroom/handout/deliver.js";
import { OutputFolder } from "../../../dist/kit/system/node/output-folder.js";
import { scratch, write } from "../../helpers/course.js";

const handout = (files, more = {}) => ({
  release: "1.0.0",
  made: {},
  files: new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
  ...more,
});
const contentsOf = (folder) =>
  Object.fromEntries(
    filesBelow(folder)
      .filter((name) => !name.endsWith("course.json"))
      .map((name) => [name, readFileSync(path.join(folder, name), "utf8")]),
  );

function courseWith(files, edits, more) {
  const course = scratch();
  deliver(handout(files, more), course);
  for (const [name, text] of Object.entries(edits)) write(course, name, text);
  return course;
}

test("untouched files follow the course, and changed ones stay, with the new version beside them", () => {
  const old = {
    "a.ts": "1",
    "b.ts": "1",
    "c.ts": "1",
    "crlf.ts": "1\n",
    "gone.ts": "1",
    "gone-mine.ts": "1",
    "lost.ts": "1",
    "statphys/k.js": "1",
  };
  const course = courseWith(old, {
    "b.ts": "mine",
    "c.ts": "mine",
    "crlf.ts": "1\r\n",
    "gone-mine.ts": "mine",
    "n.ts": "mine",
    "statphys/k.js": "mine",
  });
  rmSync(path.join(course, "lost.ts"));
  const next = handout({
    "a.ts": "2",
    "b.ts": "2",
    "c.ts": "1",
    "crlf.ts": "2\n",
    "lost.ts": "1",
    "n.ts": "2",
    "statphys/k.js": "2",
  });
  deliver(next, course);
  expect(contentsOf(course)).toEqual({
    "a.ts": "2",
    "b.ts": "mine",
    "b.new.ts": "2",
    "c.ts": "mine",
    "crlf.ts": "2\n",
    "gone-mine.ts": "mine",
    "lost.ts": "1",
    "n.ts": "mine",
    "n.new.ts": "2",
    "statphys/k.js": "2",
    "statphys/k.yours.js": "mine",
  });
  expect(deliver(next, course)).toEqual({
    added: [],
    replaced: [],
    removed: [],
    kept: [],
    outdated: [],
  });
});

test("the version beside a file is replaced by a newer one, unless the student has worked in it", () => {
  const course = courseWith({ "a.ts": "1" }, { "a.ts": "mine" });
  for (const text of ["2", "3"]) deliver(handout({ "a.ts": text }), course);
  expect(contentsOf(course)).toEqual({ "a.ts": "mine", "a.new.ts": "3" });
  write(course, "a.new.ts", "mine too");
  deliver(handout({ "a.ts": "4" }), course);
  expect(contentsOf(course)).toEqual({ "a.ts": "mine", "a.new.ts": "mine too", "a.new-2.ts": "4" });
});

test("a hand-out of other lectures removes none", () => {
  const course = courseWith({ "notebooks/01-a.ipynb": "1" }, {}, { lectures: ["01"] });
  deliver(handout({ "notebooks/02-b.ipynb": "1" }, { lectures: ["02"] }), course);
  expect(Object.keys(contentsOf(course))).toEqual(["notebooks/01-a.ipynb", "notebooks/02-b.ipynb"]);
});

test("an older hand-out undoes nothing, but still brings the lectures that were missed", () => {
  const of = (made, files) =>
    handout(files, { made, lectures: Object.keys(made).filter((part) => part !== "kit") });
  const [lecture, added, other] = [
    "notebooks/01-a.ipynb",
    "exercises/01-a/b.ts",
    "notebooks/02-b.ipynb",
  ];
  const course = scratch();
  deliver(
    of(
      { kit: "2027-01-08", "01": "2027-01-08" },
      { "statphys/k.js": "2", [lecture]: "2", [added]: "2" },
    ),
    course,
  );
  const lastWeek = of(
    { kit: "2027-01-01", "01": "2027-01-01", "02": "2027-01-01" },
    { "statphys/k.js": "1", [lecture]: "1", [other]: "1" },
  );
  for (const older of [lastWeek, { ...lastWeek, made: {} }]) {
    expect(deliver(older, course).outdated).toEqual(["statphys/k.js", lecture]);
    expect(contentsOf(course)).toEqual({
      "statphys/k.js": "2",
      [lecture]: "2",
      [added]: "2",
      [other]: "1",
    });
  }
  deliver(lastWeek, course, { isForced: true });
  expect(contentsOf(course)).toEqual({ "statphys/k.js": "1", [lecture]: "1", [other]: "1" });
});

test("through any edits and updates, the student's last words in each file survive", () => {
  const names = fc.constantFrom("a.ts", "b.ts", "a.new.ts", "statphys/k.js");
  const release = fc.dictionary(
    names.filter((name) => name !== "a.new.ts"),
    fc.constantFrom("1", "2", "3"),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(names, release), { maxLength: 6 }), (steps) => {
      const course = courseWith({}, {});
      steps.forEach(([name, files], n) => {
        write(course, name, `mine ${n}`);
        const mine = Object.values(contentsOf(course)).filter((text) => text.startsWith("mine"));
        deliver(handout(files), course);
        expect(Object.values(contentsOf(course))).toEqual(expect.arrayContaining(mine));
      });
    }),
    { numRuns: 40 },
  );
});

test.each([
  ['{ "version": 2 }', /newer statphys/],
  ["{", /damaged/],
  ['{ "version": 1, "release": "1.0.0", "files": { "../outside": "x" } }', /damaged/],
  ['{ "version": 1, "release": "1.10.0", "files": {} }', /already has 1.10.0/],
])("a course with the list %s is left alone", (text, words) => {
  const course = courseWith({ "a.ts": "1" }, { "statphys/course.json": text });
  expect(() => deliver(handout({ "a.ts": "2" }, { release: "1.9.0" }), course)).toThrow(words);
  expect(contentsOf(course)).toEqual({ "a.ts": "1" });
});

test("a folder of results replaces and removes only what it wrote", () => {
  const root = scratch();
  new OutputFolder(root, "test").write({
    "a.csv": "1",
    "b.csv": "1",
    "old.csv": "1",
    "edited.csv": "1",
  });
  for (const name of ["b.csv", "edited.csv", "other.csv"]) write(root, name, "mine");
  const folder = new OutputFolder(root, "test");
  folder.write({ "a.csv": "2", "b.csv": "2" });
  folder.removeStale();
  expect(contentsOf(root)).toEqual({
    "a.csv": "2",
    "b.csv": "2",
    "b.yours.csv": "mine",
    "edited.csv": "mine",
    "other.csv": "mine",
  });
});
