import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline/promises";
import { InputError } from "../../lib/core/errors.js";
import { tidy, type Person } from "../classroom/people.js";
import { isNoAnswer, SCRIPT_ENDING } from "../course/answer-files.js";
import { fileNameOf, nameBeside, save } from "../system/node/files.js";
import { findCourse } from "../course/node/folder.js";
import { exercisesOfLectures } from "../course/node/exercises.js";
import { checkExercises } from "../checker/node/check-exercise.js";
import { heading, total } from "../checker/feedback.js";
import { IDENTITY_FILE, writeIdentity } from "../classroom/submissions/identity.js";
import { versionOf } from "../system/node/paths.js";
import { courseSettings } from "../system/node/store.js";
import { zipOf } from "../system/node/zip.js";
import type { LectureFlags } from "./handout.js";

export interface SubmitFlags extends LectureFlags, Partial<Person> {
  out?: string;
}

async function ask(question: string): Promise<string> {
  if (!process.stdin.isTTY) return "";
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return terminal.question(question).finally(() => terminal.close());
}

/** From the flags, from last time, or by asking. */
async function identify(course: string, flags: SubmitFlags): Promise<Person> {
  const settings = courseSettings(course);
  const name = tidy(flags.name ?? settings.read().get("name") ?? (await ask("Your full name: ")));
  const id = tidy(flags.id ?? settings.read().get("id") ?? (await ask("Your student id: ")));
  if (!name || !id)
    throw new InputError(
      'Say who you are, once: npx statphys submit --name "your name" --id "your id"',
    );
  settings.update((entries) => entries.set("name", name).set("id", id));
  return { name, id };
}

/** The answers, and all other scripts of the student's own: one may be imported, or be an answer under another name. */
function answersIn(course: string, lecture: string): [string, Buffer][] {
  const folder = `exercises/${lecture}`;
  return readdirSync(path.join(course, folder))
    .filter((name) => SCRIPT_ENDING.test(name) && !isNoAnswer(name) && !name.startsWith("."))
    .filter((name) =>
      statSync(path.join(course, folder, name), { throwIfNoEntry: false })?.isFile(),
    )
    .map((name) => [`${folder}/${name}`, readFileSync(path.join(course, folder, name))]);
}

function keepEarlier(course: string, zip: string): void {
  if (!existsSync(zip)) return;
  const folder = path.join(course, ".statphys", "submissions");
  mkdirSync(folder, { recursive: true });
  const copy = nameBeside(
    path.join(folder, path.basename(zip)),
    statSync(zip).mtime.toISOString().slice(0, 10),
  );
  copyFileSync(zip, copy);
  console.log(`The earlier zip is kept as ${copy}`);
}

export async function submit(flags: SubmitFlags): Promise<void> {
  const course = findCourse();
  const exercises = exercisesOfLectures(course, flags.lectures);
  const identity = await identify(course, flags);
  const results = await checkExercises(exercises);
  const unanswered = results.filter(({ status }) => status === "not-started");
  for (const result of results) if (!unanswered.includes(result)) console.log(heading(result));
  for (const { id, notes = [] } of results) for (const note of notes) console.log(`${id}: ${note}`);
  console.log(`${total(results)}, before the hidden checks.`);

  const name = `submission-${fileNameOf(identity.name)}-${fileNameOf(identity.id)}.zip`;
  const { out = course } = flags;
  const zip = /\.zip$/i.test(out) ? out : path.join(out, name);
  const answers = [...new Set(exercises.map(({ lecture }) => lecture))].flatMap((lecture) =>
    answersIn(course, lecture),
  );
  keepEarlier(course, zip);
  save(
    zip,
    await zipOf([[IDENTITY_FILE, writeIdentity(identity, versionOf("statphys"))], ...answers]),
  );
  if (unanswered.length > 0)
    console.log(
      `\nWarning: ${unanswered.length} unanswered (not started): ${unanswered.map(({ id }) => id).join(", ")}`,
    );
  console.log(`\nFor ${identity.name} (${identity.id}), hand in ${zip}`);
}
