import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { isSource } from "../../course/answer-files.js";
import { digest, filesBelow } from "../../system/node/files.js";
import { listLectures } from "../../course/node/folder.js";
import { listExercises } from "../../course/node/exercises.js";
import { parseNotebook, serializeNotebook, withoutOutputs } from "../../course/ipynb.js";
import { asJson } from "../../system/json.js";
import { chooseLectures } from "../../course/lectures.js";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { courseFiles } from "./course-files.js";
import { hasManifest, KIT, readManifest } from "./manifest.js";
import { LEFTOVER, MATERIAL, materialOf } from "./material.js";
import { starterOf } from "./starters.js";

/** All that a student is given. */
export interface Handout {
  release: string;
  /** The numbers of the lectures, if they are only a part of the course. */
  lectures?: string[];
  /** When each part was handed out: see `Manifest`. */
  made: Record<string, string>;
  /** What lies among the material, and is not given. */
  leftOut?: string[];
  /** By their paths in the course folder. */
  files: Map<string, Buffer>;
}

interface PackageJson {
  version: string;
  files: string[];
  [field: string]: unknown;
}

/** What the package in a course folder keeps of our package.json. */
const NEEDED_FIELDS =
  "name version description private type engines bin exports imports sideEffects dependencies".split(
    " ",
  );

/** Every course has the lecture that teaches the notebook. */
const FIRST = "00";

/** The number of the lecture that a path in a course belongs to, if it belongs to one. */
export const lectureOf = (file: string): string | undefined =>
  /^(?:notebooks|notebooks\/panels|exercises)\/(\d\d)-/.exec(file)?.[1];

/** Each lecture has a date of its own, and so has all the rest. */
export const partOf = (file: string): string => lectureOf(file) ?? "kit";

const belongsTo = (lectures: string[] | undefined, file: string): boolean =>
  lectures?.includes(lectureOf(file) ?? FIRST) ?? true;

function numbersOf(source: string, list: string): string[] {
  const chosen = chooseLectures(listLectures(source), list).map((lecture) => lecture.slice(0, 2));
  return [...new Set([FIRST, ...chosen])];
}

/**
 * What `source` has to give: a checkout, an installed package, or a course folder that nobody has worked in.
 * `list` chooses lectures. Without one a course folder gives all that it has, and the others `usual`.
 */
export async function handoutFrom(
  source: string,
  list?: string,
  usual?: string[],
): Promise<Handout> {
  const chosen = list === undefined ? undefined : numbersOf(source, list);
  return hasManifest(source) ? fromCourse(source, chosen) : fromPackage(source, chosen ?? usual);
}

function fromCourse(course: string, chosen?: string[]): Handout {
  const { release, lectures, made = {}, files } = readManifest(course);
  const names = Object.keys(files).filter((name) => belongsTo(chosen, name));
  const contents = names.flatMap((name): [string, Buffer][] => {
    const file = path.join(course, name);
    if (name.startsWith(".") && !existsSync(file)) return []; // some zip tools leave such files out
    const content = existsSync(file) && readFileSync(file);
    if (content && digest(content) === files[name]) return [[name, content]];
    throw new InputError(
      `${name} is missing or changed in the new course, so someone has worked in it. Use a fresh one from "statphys init".`,
    );
  });
  return { release, lectures: chosen ?? lectures, made, files: new Map(contents) };
}

/** `npm pack` leaves its date here. */
export const PACKED = "dist/.packed";

/** A .tgz unpacks to package/, and is as old as its packing. A folder that can be edited is of now. */
function dateOf(root: string): string {
  const stamp = path.join(root, PACKED);
  const isArchive = existsSync(stamp) && path.basename(root) === "package";
  return isArchive ? readFileSync(stamp, "utf8") : new Date().toISOString();
}

async function fromPackage(root: string, lectures?: string[]): Promise<Handout> {
  const read = (name: string): Buffer => readFileSync(path.join(root, name));
  const isBuilt = ["package.json", "dist/packages.json", "notebooks"].every((name) =>
    existsSync(path.join(root, name)),
  );
  if (!isBuilt) {
    throw new InputError(
      `${root} holds no course to hand out. Use a folder or zip from "statphys init", a .tgz from "npm pack", or a built checkout.`,
    );
  }
  const json = JSON.parse(read("package.json").toString()) as PackageJson;
  // This refuses a starter that someone has answered.
  const exercises = listExercises(root).filter(({ lecture }) =>
    belongsTo(lectures, `exercises/${lecture}`),
  );
  await mapOnAllCores(exercises, starterOf);

  const files = new Map<string, Buffer>();
  const add = (file: string, content: string | Buffer): unknown =>
    files.set(file, Buffer.from(content));
  for (const [file, text] of Object.entries(courseFiles(json.overrides))) add(file, text);
  const fields = Object.entries(json).filter(([field]) => NEEDED_FIELDS.includes(field));
  add(`${KIT}/package.json`, asJson(Object.fromEntries(fields)));
  const kit = json.files.filter((part) => !MATERIAL.includes(part));
  const isStray = (file: string): boolean =>
    file.startsWith("docs/") && (isSource(file) || LEFTOVER.test(file));
  const packaged = kit.flatMap((part) => filesBelow(root, part));
  for (const file of packaged.filter((each) => !isStray(each))) add(`${KIT}/${file}`, read(file));

  const { given, leftOut } = materialOf(root);
  for (const file of given.filter((each) => belongsTo(lectures, each))) {
    // A lecture's outputs might show answers.
    const isLecture = file.endsWith(".ipynb");
    add(
      file,
      isLecture ? serializeNotebook(withoutOutputs(parseNotebook(read(file), file))) : read(file),
    );
  }
  const date = dateOf(root);
  const made = Object.fromEntries([...files.keys()].map((file) => [partOf(file), date]));
  return {
    release: json.version,
    lectures,
    made,
    leftOut: [...leftOut, ...packaged.filter(isStray)].filter((file) => belongsTo(lectures, file)),
    files,
  };
}
