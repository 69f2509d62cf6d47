import { existsSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { inCourseOrder } from "../../checker/node/load-exercise.js";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { PACKAGE_ROOT } from "../../system/node/paths.js";
import type { Assigned } from "./assignment.js";
import { Examiner } from "./examiner.js";

/** Our own checkout, and never a folder that happens to be near the students' work. */
export function checkout(): string {
  if (existsSync(path.join(PACKAGE_ROOT, "solutions"))) return PACKAGE_ROOT;
  throw new InputError(
    "This copy of statphys has no solutions or hidden checks. Run this command in the checkout.",
  );
}

/** One for each exercise, in course order. */
export async function examinersFor(assignment: Assigned[]): Promise<Examiner[]> {
  const examiners = await mapOnAllCores(assignment, (files) => Examiner.of(files, files.weight));
  return examiners.sort((a, b) => inCourseOrder(a.exercise, b.exercise));
}
