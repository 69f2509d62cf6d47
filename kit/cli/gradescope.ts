import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { sumOf } from "../checker/results.js";
import { assignmentOf, type AssignmentFlags } from "../classroom/marking/assignment.js";
import { audit, inspect, lostExercises } from "../classroom/marking/audit.js";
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

export interface GradescopeFlags extends AssignmentFlags {
  out: string;
  visibility: string;
}

const NOT_NEEDED = /^(notebooks|statphys\/(docs|lib|dist\/lab))\//;

/** The autograder is a student's course folder, with the solutions. */
export async function gradescope({ out, visibility, ...flags }: GradescopeFlags): Promise<void> {
  const course = checkout();
  const examiners = await examinersFor(assignmentOf(course, flags));
  examiners.forEach(inspect);
  const audits = await mapOnAllCores(examiners, (examiner) => audit(examiner));
  for (const notice of [...lostExercises(examiners), ...audits.flatMap(({ notices }) => notices)])
    console.log(notice);
  const chosen = [...new Set(examiners.map(({ exercise }) => exercise.lecture))];
  const handout = await handoutFrom(course, chosen.join());
  const solutions = filesBelow(course, "solutions").filter((file) => {
    const folder = file.split("/")[1];
    return chosen.includes(folder) || !/^\d\d-/.test(folder);
  });
  // Hidden trials may use helpers in exercises/ that students are not given.
  const helpers = (handout.leftOut ?? []).filter((file) => /^exercises\/.*\.ts$/.test(file));
  const settings: AutograderSettings =
    flags.exercises === undefined
      ? { version: 1, lectures: chosen.join(), visibility }
      : { version: 1, exercises: flags.exercises, visibility };
  const zip = await zipOf([
    ["setup.sh", SETUP],
    ["run_autograder", RUN_AUTOGRADER],
    [SETTINGS_FILE, asJson(settings)],
    [MANIFEST, asJson(manifestOf(handout))],
    ...[...handout.files].filter(([name]) => !NOT_NEEDED.test(name)),
    ...[...solutions, ...helpers].map((file): [string, Buffer] => [
      file,
      readFileSync(path.join(course, file)),
    ]),
  ]);
  const wanted = /\.zip$/i.test(out) ? out : path.join(out, "autograder.zip");
  const isReplaceable = !existsSync(wanted) || readFileSync(wanted).includes(SETTINGS_FILE);
  const file = isReplaceable ? wanted : nameBeside(wanted, "new");
  save(file, zip);
  const { maxPoints: points } = sumOf(examiners.map(({ maxPoints }) => ({ points: 0, maxPoints })));
  console.log(
    `Upload ${file} as the autograder, for ${points} points. It holds the solutions: keep it from students.`,
  );
}
