import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";

/** The course that a folder belongs to: the nearest one upwards with `notebooks` or `exercises`. */
export function findCourse(from: string = process.cwd()): string {
  for (let folder = path.resolve(from); ; folder = path.dirname(folder)) {
    const has = (name: string): boolean => existsSync(path.join(folder, name));
    if (has("notebooks") || has("exercises")) return folder;
    if (folder === path.dirname(folder)) {
      throw new InputError(
        `${from} is not inside a course. Go to the folder that holds notebooks/ and exercises/.`,
      );
    }
  }
}

/** The lectures of a course in order, by the names of their notebooks, such as "05-velocity-rescaling". */
export function listLectures(course: string): string[] {
  const folder = path.join(course, "notebooks");
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.flatMap((file) => /^(\d\d-[a-z0-9-]+)\.ipynb$/.exec(file)?.[1] ?? []).sort();
}
