import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { starterOf } from "../classroom/handout/starters.js";
import { findCourse, listLectures } from "../course/node/folder.js";
import { listExercises } from "../course/node/exercises.js";
import { chooseLectures } from "../course/lectures.js";
import { OutputFolder } from "../system/node/output-folder.js";
import { mapOnAllCores } from "../system/node/parallel.js";
import { LectureRun } from "../publish/runner/lecture-run.js";
import { apiPages } from "../publish/site/api-pages.js";
import { assets } from "../publish/site/assets.js";
import { contentsPage, htmlOf, type Page } from "../publish/site/layout.js";
import { lecturePage } from "../publish/site/lecture-page.js";
import { manualPages } from "../publish/site/manual-pages.js";
import { progressCounter } from "../system/node/terminal-progress.js";
import type { LectureFlags } from "./handout.js";

export interface SiteFlags extends LectureFlags {
  out: string;
  timeout: number;
}

export async function site({ out, lectures: list, timeout }: SiteFlags): Promise<void> {
  const course = findCourse();
  const lectures = chooseLectures(listLectures(course), list);
  if (lectures.length === 0)
    throw new InputError(`There are no lectures in ${course}. Go to the course's folder.`);
  const exercises = listExercises(course).filter(({ lecture }) => lectures.includes(lecture));
  await mapOnAllCores(exercises, starterOf); // refuses an answer now, and not after the long part

  const tick = progressCounter("Lectures run", lectures.length);
  const failures: string[] = [];
  const chapters = await mapOnAllCores(lectures, async (lecture) => {
    const { notebook, failure } = await new LectureRun(course, lecture, {
      seed: 1,
      effort: 1,
    }).execute(timeout);
    if (failure) failures.push(`✗ ${lecture}: ${failure}`);
    tick();
    return lecturePage(
      course,
      lecture,
      notebook,
      lectures,
      exercises.filter((each) => each.lecture === lecture),
    );
  });
  if (failures.length > 0) {
    process.exitCode = 1;
    return console.error(`${failures.join("\n")}\nThe site was not written.`);
  }

  const [manual, api] = [manualPages(), apiPages()];
  const pages: Page[] = [
    contentsPage({ Lectures: chapters, Manual: [...manual, api[0]] }),
    ...chapters,
    ...manual,
    ...api,
  ];
  const folder = new OutputFolder(out, "site");
  folder.write({
    ...(await assets()),
    ...Object.fromEntries(
      pages.map((page, n) => [page.file, htmlOf(page, pages[n - 1], pages[n + 1])]),
    ),
  });
  folder.removeStale();
  console.log(
    `The site has ${pages.length} pages. Open ${path.join(out, "index.html")}, or copy the folder to any web server.`,
  );
}
