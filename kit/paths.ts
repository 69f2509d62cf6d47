import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../lib/core/errors.js";

/** The folder of the statphys package. This file runs from its `dist/kit`. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** Loads the package's own subpaths and its dependencies, wherever the caller's files are. */
export const packageRequire: NodeJS.Require = createRequire(import.meta.url);

/** A file that the build has written. */
export function built(...parts: string[]): string {
  return path.join(PACKAGE_ROOT, "dist", ...parts);
}

export function plotlyScript(): string {
  return packageRequire.resolve("plotly.js-dist");
}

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

/** Whether `target` is `folder` or lies below it, judged by the paths alone. */
export function isInside(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
