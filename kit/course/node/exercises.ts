import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import { exportsOf } from "../answer-files.js";
import { chooseLectures, namesOfLecture } from "../lectures.js";

/** Where an exercise is. One exists wherever `exercises/<lecture>/<name>.check.ts` does. */
export interface ExerciseFiles {
  id: string;
  lecture: string;
  name: string;
  answerFile: string;
  checkFile: string;
}

export function listExercises(course: string): ExerciseFiles[] {
  const root = path.join(course, "exercises");
  const folders = existsSync(root) ? readdirSync(root, { withFileTypes: true }) : [];
  const lectures = folders
    .filter((entry) => entry.isDirectory() && /^\d\d-/.test(entry.name))
    .map((entry) => entry.name);
  return lectures.sort().flatMap((lecture) => {
    const names = readdirSync(path.join(root, lecture)).flatMap(
      (file) => /^([\w-]+)\.check\.ts$/.exec(file)?.[1] ?? [],
    );
    return names.sort().map((name) => ({
      id: `${lecture.slice(0, 2)}/${name}`,
      lecture,
      name,
      answerFile: path.join(root, lecture, `${name}.ts`),
      checkFile: path.join(root, lecture, `${name}.check.ts`),
    }));
  });
}

/** One of an exercise's files in solutions/: ".ts", ".hidden.ts" or ".mistakes.ts". */
export function solutionFile({ checkFile, lecture, name }: ExerciseFiles, ending: string): string {
  return path.join(checkFile, "..", "..", "..", "solutions", lecture, name + ending);
}

/** The exercises meant by "05", "05/rescale", "rescale" or a path; all, if nothing is named. */
export function chooseExercises(course: string, wanted?: string): ExerciseFiles[] {
  const all = listExercises(course);
  if (all.length === 0)
    throw new InputError(`There are no exercises in ${course}. Go to the course's folder.`);
  if (wanted === undefined) return all;
  const id = wanted.replaceAll("\\", "/").replace(/^(.*\/)?exercises\/|\.ts$|\/$/g, "");
  const chosen = all.filter(
    ({ lecture, name }) =>
      id === name ||
      namesOfLecture(lecture).some((alias) => id === alias || id === `${alias}/${name}`),
  );
  if (chosen.length > 0) return chosen;
  const known = id.includes("/")
    ? all.map((each) => each.id)
    : [...new Set(all.map((each) => each.lecture))];
  throw new InputError(`There is no exercise "${wanted}". ${suggest(id, known)}`);
}

/** The exercises of the lectures in a list such as "01-09"; all, if there is no list. */
export function exercisesOfLectures(course: string, list?: string): ExerciseFiles[] {
  const all = chooseExercises(course);
  const chosen = chooseLectures([...new Set(all.map(({ lecture }) => lecture))], list);
  return all.filter(({ lecture }) => chosen.includes(lecture));
}

export const THROWS_NOT_STARTED = /throw\s+(?:new\s+)?Error\(\s*["'`]not started["'`]\s*\)/g;

/** The exports that a starter leaves to the student. */
export function stubsIn(starter: string): string[] {
  return starter
    .split(/^(?=export\b)/m)
    .flatMap((part) => (part.search(THROWS_NOT_STARTED) < 0 ? [] : exportsOf(part)));
}
