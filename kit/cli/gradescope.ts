import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { checkout, examinersFor } from "../classroom/marking/checkout.js";
import {
  RUN_AUTOGRADER,
  SETTINGS_FILE,
  SETUP,
  type AutograderSettings,
} from "../classroom/platforms/gradescope.js";
import { filesBelow, nameBeside, save } from "../system/node/files.js";
import { manifestOf } from "../classroom/handout/deliver.js";
import { handoutFrom } from "../classroom/handout/handout.js";
import { MANIFEST } from "../classroom/handout/manifest.js";
import { asJson } from "../system/json.js";
import { mapOnAllCores } from "../system/node/parallel.js";
import { zipOf } from "../system/node/zip.js";
import type { LectureFlags } from "./handout.js";

export interface GradescopeFlags extends LectureFlags {
  out: string;
  visibility: string;
}

const NOT_NEEDED = /^(notebooks|statphys\/(docs|lib|dist\/lab))\//;

/** The autograder is a student's course folder, with the solutions. */
export async function gradescope({ out, lectures, visibility }: GradescopeFlags): Promise<void> {
  const course = checkout();
  const examiners = await examinersFor(course, lectures);
  await mapOnAllCores(examiners, (examiner) => examiner.calibrate());
  const handout = handoutFrom(course, lectures);
  const chosen = [...new Set(examiners.map(({ exercise }) => exercise.lecture))];
  const solutions = filesBelow(course, "solutions").filter((file) => {
    const folder = file.split("/")[1];
    return chosen.includes(folder) || !/^\d\d-/.test(folder);
  });
  const settings: AutograderSettings = { version: 1, lectures: chosen.join(), visibility };
  const zip = await zipOf([
    ["setup.sh", SETUP],
    ["run_autograder", RUN_AUTOGRADER],
    [SETTINGS_FILE, asJson(settings)],
    [MANIFEST, asJson(manifestOf(handout))],
    ...[...handout.files].filter(([name]) => !NOT_NEEDED.test(name)),
    ...solutions.map((file): [string, Buffer] => [file, readFileSync(path.join(course, file))]),
  ]);
  const wanted = /\.zip$/i.test(out) ? out : path.join(out, "autograder.zip");
  const isReplaceable = !existsSync(wanted) || readFileSync(wanted).includes(SETTINGS_FILE);
  const file = isReplaceable ? wanted : nameBeside(wanted, "new");
  save(file, zip);
  const points = examiners
    .flatMap(({ exercise }) => exercise.checks)
    .reduce((sum, check) => sum + check.points, 0);
  console.log(
    `Upload ${file} as the autograder, for ${points} points. It holds the solutions: keep it from students.`,
  );
}
