import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

/** The lectures of a course in order, by the names of their notebooks, such as "05-velocity-rescaling". */
export function listLectures(course: string): string[] {
  const folder = path.join(course, "notebooks");
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.flatMap((file) => /^(\d\d-[a-z0-9-]+)\.ipynb$/.exec(file)?.[1] ?? []).sort();
}

/** The ways to name a lecture: "05-velocity-rescaling", "05", "5" and "velocity-rescaling". */
export function namesOfLecture(lecture: string): string[] {
  const number = lecture.slice(0, 2);
  return [lecture, number, String(Number(number)), lecture.slice(3)];
}
