import { existsSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { exercisesOfLectures } from "../../course/node/exercises.js";
import { inCourseOrder } from "../../checker/node/load-exercise.js";
import { mapOnAllCores } from "../../system/node/parallel.js";
import { PACKAGE_ROOT } from "../../system/node/paths.js";
import { Examiner } from "./examiner.js";

/** Our own checkout, and never a folder that happens to be near the students' work. */
export function checkout(): string {
  if (existsSync(path.join(PACKAGE_ROOT, "solutions"))) return PACKAGE_ROOT;
  throw new InputError(
    "This copy of statphys has no solutions or hidden checks. Run this command in the checkout.",
  );
}

/** One for each exercise of the lectures in `list`, in course order. */
export async function examinersFor(course: string, list?: string): Promise<Examiner[]> {
  const examiners = await mapOnAllCores(exercisesOfLectures(course, list), (files) =>
    Examiner.of(files),
  );
  return examiners.sort((a, b) => inCourseOrder(a.exercise, b.exercise));
}
