// Which files of notebooks/ and exercises/ are the course, and which were only left there.
import { readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { parseNotebook, sourceOf } from "../../course/ipynb.js";
import { importsOf, isSource } from "../../course/answer-files.js";
import { listExercises } from "../../course/node/exercises.js";
import { listLectures } from "../../course/node/folder.js";
import { filesBelow, textOf } from "../../system/node/files.js";
import { showsSolution } from "./starters.js";

export const MATERIAL = ["notebooks", "exercises"];

/** What editors, merges and archivers leave, and names that say what is inside. */
export const LEFTOVER =
  /~$|(^|\/)#.*#$|\.(bak|orig|old|rej|save|sw[a-p]|te?mp|patch|diff|zip|tgz|tar|gz|7z|rar)$|\.(ts|ipynb)\.[^/]*$|(?<!re)solution|solved|answer|l(ö|oe)sung/i;

/** Of a lecture, only what is in its cells. */
function textIn(root: string, file: string): string {
  const place = path.join(root, file);
  return file.endsWith(".ipynb")
    ? parseNotebook(readFileSync(place), file).cells.map(sourceOf).join("\n")
    : textOf(place);
}

/** Those of `all` that a lecture or a script imports or links to, from the course's root. */
function namedIn(root: string, file: string, all: string[]): string[] {
  const text = textIn(root, file);
  const links = Array.from(
    text.matchAll(/\]\(([^()\s#]+)|["'`]([^"'`\s]+\.\w+)["'`]/g),
    (match) => match[1] ?? match[2],
  );
  return [...importsOf(text), ...links].flatMap((id) => {
    const target = path.posix.join(file, "..", id);
    const meant = [target.replace(/\.js$/, ".ts"), target, `${target}.ts`, `${target}/index.ts`];
    return meant.find((each) => all.includes(each)) ?? [];
  });
}

/**
 * The lectures, panels, starters and checks, and all that these name. Other code is left out, since it may
 * be an answer. Other data comes along, unless its name or its text gives it away.
 */
export function materialOf(root: string): { given: string[]; leftOut: string[] } {
  const all = MATERIAL.flatMap((part) => filesBelow(root, part));
  const [lectures, exercises] = [listLectures(root), listExercises(root)];
  const course = new Set(
    [
      ...lectures.flatMap((lecture) => [
        `notebooks/${lecture}.ipynb`,
        `notebooks/panels/${lecture}.ts`,
      ]),
      ...exercises.flatMap(({ lecture, name }) =>
        [".ts", ".check.ts"].map((ending) => `exercises/${lecture}/${name}${ending}`),
      ),
    ].filter((file) => all.includes(file)),
  );
  const isBarred = (file: string): boolean =>
    /\.(hidden|mistakes|equivalents?)\.ts$|\.ipynb$/.test(file);
  for (const file of course) {
    if (isSource(file))
      for (const named of namedIn(root, file, all)) if (!isBarred(named)) course.add(named);
  }
  for (const lecture of lectures) {
    const text = textIn(root, `notebooks/${lecture}.ipynb`);
    const shown = exercises.find((exercise) => showsSolution(text, exercise));
    if (shown)
      throw new InputError(
        `notebooks/${lecture}.ipynb shows most of the solution of ${shown.id}. Take that cell out.`,
      );
  }
  function isData(file: string): boolean {
    if (isSource(file) || LEFTOVER.test(file.replace(/^(\w+\/)(\d\d-[^/]*\/)?/, ""))) return false;
    const text = textIn(root, file);
    return !exercises.some((exercise) => showsSolution(text, exercise));
  }
  const given = all.filter((file) => course.has(file) || isData(file));
  return { given, leftOut: all.filter((file) => !given.includes(file)) };
}
