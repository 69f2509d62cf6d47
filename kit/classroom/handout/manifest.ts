import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { isObject } from "../../system/json.js";
import { decodeText, messageOf } from "../../system/text.js";

/** The folder of a course that holds the package. */
export const KIT = "statphys";
export const MANIFEST = `${KIT}/course.json`;

/** What a course folder was given. */
export interface Manifest {
  version: 1;
  /** The version of statphys. */
  release: string;
  /** The two-digit numbers of its lectures, if it has only a part of the course. */
  lectures?: string[];
  /** When each lecture was handed out, by its number, and the rest, as "kit". The first release wrote no dates. */
  made?: Record<string, string>;
  /** The digest of each file as it was handed out, by its path. */
  files: Record<string, string>;
}

/** No step is empty, starts with a dot, or holds what Windows would take for a separator. */
const isPlainPath = (file: string): boolean =>
  file === ".gitignore" ||
  /^\.gitignore\.new(-\d+)?$/.test(file) ||
  file.split("/").every((part) => /^[^.\\:][^\\:]*$/.test(part));

export const hasManifest = (course: string): boolean => existsSync(path.join(course, MANIFEST));

export function readManifest(course: string): Manifest {
  const file = path.join(course, MANIFEST);
  let manifest: Manifest;
  try {
    manifest = JSON.parse(decodeText(readFileSync(file))) as Manifest;
    const isWhole =
      typeof manifest.release === "string" &&
      Array.isArray(manifest.lectures ?? []) &&
      isObject(manifest.made ?? {}) &&
      isObject(manifest.files) &&
      Object.keys(manifest.files).every(isPlainPath);
    if (!(manifest.version > 1) && !isWhole) throw new Error("it does not list the course's files");
  } catch (error) {
    throw new InputError(
      `${file} is damaged (${messageOf(error)}). Put back the one that you were given.`,
    );
  }
  if (manifest.version > 1) {
    const command = `node "${path.join(course, KIT, "bin", "statphys.js")}" update`;
    throw new InputError(`${file} is from a newer statphys. In your course folder, run ${command}`);
  }
  return manifest;
}
