import { readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { suggest } from "../../lib/core/validate.js";
import { parseNotebook, sourceOf, type Notebook } from "../ipynb.js";
import { listLectures, namesOfLecture } from "../lectures.js";

/** A lecture to run, and the ids of the figures to keep from it: all, if there is no list. */
export interface FigureJob {
  lecture: string;
  file: string;
  notebook: Notebook;
  ids?: string[];
}

/** The name of a figure's files, such as "05-relaxation". */
export function figureName(lecture: string, id: string): string {
  return `${lecture.slice(0, 2)}-${id}`;
}

/** The ids that a notebook's code spells out, which tells its figures without running it. */
function idsIn(notebook: Notebook): string[] {
  const code = notebook.cells.filter((cell) => cell.cell_type === "code").map(sourceOf);
  return code.flatMap((source) =>
    [...source.matchAll(/\bid:\s*["']([a-z][a-z0-9-]*)["']/g)].map((match) => match[1]),
  );
}

/** What to run for some names of lectures or figures; for no names, the whole course. */
export function chooseFigures(course: string, names: string[]): FigureJob[] {
  const all = listLectures(course).map((lecture) => {
    const file = path.join(course, "notebooks", `${lecture}.ipynb`);
    return { lecture, file, notebook: parseNotebook(readFileSync(file), file) };
  });
  if (names.length === 0) return all;

  const known = all.flatMap(({ lecture, notebook }) => [
    lecture,
    ...idsIn(notebook).map((id) => figureName(lecture, id)),
  ]);
  const unused = new Set(names);
  const isAskedFor = (aliases: string[]): boolean => {
    aliases.forEach((alias) => unused.delete(alias));
    return aliases.some((alias) => names.includes(alias));
  };
  const jobs = all.flatMap((job): FigureJob[] => {
    const ids = idsIn(job.notebook).filter((id) => isAskedFor([id, figureName(job.lecture, id)]));
    if (isAskedFor(namesOfLecture(job.lecture))) return [job];
    return ids.length > 0 ? [{ ...job, ids }] : [];
  });
  for (const name of unused)
    throw new InputError(`There is no lecture or figure "${name}". ${suggest(name, known)}`);
  return jobs;
}
