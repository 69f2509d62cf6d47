import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { save } from "../system/node/files.js";
import { findCourse } from "../course/node/folder.js";
import { deliver, manifestOf } from "../classroom/handout/deliver.js";
import { handoutFrom } from "../classroom/handout/handout.js";
import { hasManifest, KIT, MANIFEST, readManifest } from "../classroom/handout/manifest.js";
import { asFolder } from "../classroom/handout/unpack.js";
import { asJson } from "../system/json.js";
import { isInside, PACKAGE_ROOT } from "../system/node/paths.js";
import { courseSettings } from "../system/node/store.js";
import { zipOf } from "../system/node/zip.js";

export interface LectureFlags {
  lectures?: string;
}

export interface UpdateFlags extends LectureFlags {
  force?: boolean;
}

/** Where the running statphys has its material: in the package, or in the course folder around it. */
function ownSource(): string {
  const around = path.dirname(path.resolve(PACKAGE_ROOT));
  return existsSync(path.join(PACKAGE_ROOT, path.basename(MANIFEST))) ? around : PACKAGE_ROOT;
}

/** So that a bare `update` looks there again. The place of the solutions is not told. */
function rememberSource(course: string, source: string): void {
  if (!existsSync(path.join(source, "solutions")))
    courseSettings(course).update((settings) => settings.set("source", path.resolve(source)));
}

export async function init(target: string, { lectures }: LectureFlags): Promise<void> {
  const handout = await handoutFrom(ownSource(), lectures);
  if (handout.leftOut?.length)
    console.log(
      `Left out, since no lecture or exercise uses them, and they might show answers:\n  ${handout.leftOut.join("\n  ")}`,
    );
  const count = [...handout.files.keys()].filter((name) => name.endsWith(".ipynb")).length;
  if (/\.zip$/i.test(target)) {
    if (existsSync(target))
      throw new InputError(`${target} is already there. Move it, or choose another name.`);
    const files = [...handout.files, [MANIFEST, asJson(manifestOf(handout))] as const];
    const folder = path.parse(target).name;
    save(target, await zipOf(files.map(([name, content]) => [`${folder}/${name}`, content])));
    return console.log(
      `${target} holds a course of ${count} lectures. Students unpack it, and run "npm start" there.`,
    );
  }
  if (hasManifest(target))
    throw new InputError(
      `${target} is a course already. To bring in new material, run "statphys update" there.`,
    );
  if (existsSync(target) && readdirSync(target).some((name) => !name.startsWith(".")))
    throw new InputError(
      `${target} is not empty, and nothing in it was touched. Name a new or empty folder.`,
    );
  deliver(handout, target);
  rememberSource(target, ownSource());
  console.log(`${target} holds a course of ${count} lectures. Go there, and run "npm start".`);
}

function sourceFor(course: string): string {
  if (!isInside(course, ownSource())) return ownSource();
  const last = courseSettings(course).read().get("source");
  if (last !== undefined && existsSync(last)) return last;
  throw new InputError(
    'Say where the new material is, as in "npx statphys update week-2.zip". A folder or a .tgz will do too.',
  );
}

export async function update(
  given: string | undefined,
  { lectures, force }: UpdateFlags,
): Promise<void> {
  const course = findCourse();
  if (!hasManifest(course))
    throw new InputError(
      `${course} was not made by "statphys init". If it is a checkout, update it with git.`,
    );
  const source = given ?? sourceFor(course);
  const usual = readManifest(course).lectures;
  const handout = await asFolder(source, (folder) => handoutFrom(folder, lectures, usual));
  const { kept, outdated, ...changes } = deliver(handout, course, { isForced: force });
  if (outdated.length === 0) rememberSource(course, source);

  const isKit = (name: string): boolean => name.startsWith(`${KIT}/`);
  const lines = Object.entries(changes).flatMap(([verb, names]) =>
    names.filter((name) => !isKit(name)).map((name) => `  ${verb} ${name}`),
  );
  lines.push(...kept.map(({ yours, ours }) => `  kept your ${yours}; the new version is ${ours}`));
  if (Object.values(changes).flat().some(isKit))
    lines.push(`  updated ${KIT}/; if the course is open, stop it and start it again`);
  if (outdated.length > 0) {
    const example = outdated.find((name) => !isKit(name)) ?? outdated[0];
    const advice = `${source} is older than what this folder has, so ${outdated.length} of its files were not taken, such as ${example}. Use the latest hand-out, or --force to go back.`;
    if (lines.length === 0) throw new InputError(advice);
    lines.push(advice);
  }
  console.log(
    lines.length > 0 ? [`From ${source}:`, ...lines].join("\n") : `Up to date with ${source}.`,
  );
}
