import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";

/** The course that a folder belongs to: the nearest one upwards with `notebooks` or `exercises`. */
export function courseAround(from: string = process.cwd()): string | undefined {
  const folder = path.resolve(from);
  if (["notebooks", "exercises"].some((name) => existsSync(path.join(folder, name)))) return folder;
  return folder === path.dirname(folder) ? undefined : courseAround(path.dirname(folder));
}

export function findCourse(): string {
  const course = courseAround();
  if (course !== undefined) return course;
  throw new InputError(
    `${process.cwd()} is not inside a course. Go to the folder that holds notebooks/ and exercises/.`,
  );
}

/** The lectures of a course in order, by the names of their notebooks, such as "05-velocity-rescaling". */
export function listLectures(course: string): string[] {
  const folder = path.join(course, "notebooks");
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.flatMap((file) => /^(\d\d-[a-z0-9-]+)\.ipynb$/.exec(file)?.[1] ?? []).sort();
}
