import { readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import { listLectures } from "../../course/node/folder.js";
import { parseNotebook, sourceOf } from "../../course/ipynb.js";
import { namesOfLecture } from "../../course/lectures.js";

/** A figure as a notebook's code spells it out, which is known without running it. */
export interface Listed {
  id: string;
  caption: string;
}

/** A lecture to run, and the figures to keep from it. */
export interface FigureJob {
  lecture: string;
  figures: Listed[];
  /** Then any others that it turns out to show are kept too. */
  isWhole: boolean;
}

/** The name of a figure's files, such as "05-relaxation". */
export function figureName(lecture: string, id: string): string {
  return `${lecture.slice(0, 2)}-${id}`;
}

function figuresOf(course: string, lecture: string): Listed[] {
  const file = path.join(course, "notebooks", `${lecture}.ipynb`);
  const code = parseNotebook(readFileSync(file), file).cells.filter(
    (cell) => cell.cell_type === "code",
  );
  return code.flatMap((cell) =>
    [
      ...sourceOf(cell).matchAll(/\bid:\s*["']([a-z][a-z0-9-]*)["'](?:,\s*caption:\s*"(.*?)")?/g),
    ].map(([, id, caption = ""]) => ({ id, caption })),
  );
}

/** What to run for some names of lectures or figures; for no names, the whole course. */
export function chooseFigures(course: string, names: string[]): FigureJob[] {
  const all = listLectures(course).map((lecture) => ({
    lecture,
    figures: figuresOf(course, lecture),
    isWhole: true,
  }));
  if (names.length === 0) return all;

  const unused = new Set(names);
  const isAskedFor = (aliases: string[]): boolean => {
    aliases.forEach((alias) => unused.delete(alias));
    return aliases.some((alias) => names.includes(alias));
  };
  const jobs = all.flatMap((job): FigureJob[] => {
    const figures = job.figures.filter(({ id }) => isAskedFor([id, figureName(job.lecture, id)]));
    if (isAskedFor(namesOfLecture(job.lecture))) return [job];
    return figures.length > 0 ? [{ ...job, figures, isWhole: false }] : [];
  });
  for (const name of unused) {
    const known = all.flatMap(({ lecture, figures }) => [
      lecture,
      ...figures.map(({ id }) => figureName(lecture, id)),
    ]);
    const advice = suggest(name, /^\d/.test(name) ? known : known.map((each) => each.slice(3)));
    throw new InputError(
      `There is no lecture or figure "${name}". ${advice.startsWith("Did") ? advice : "--list names them all."}`,
    );
  }
  return jobs;
}
