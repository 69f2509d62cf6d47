import path from "node:path";
import { starterOf } from "../../classroom/handout/starters.js";
import type { ExerciseFiles } from "../../course/node/exercises.js";
import { inCourseOrder, loadExercise } from "../../checker/node/load-exercise.js";
import { sourceOf, type Cell, type Notebook } from "../../course/ipynb.js";
import { escapeHtml } from "../../system/text.js";
import type { Page } from "./layout.js";
import { highlighted, PageMarkdown } from "./markdown.js";
import { outputHtml } from "./outputs.js";

const isCheck = (cell: Cell): boolean =>
  cell.cell_type === "code" && /^await check\(/.test(sourceOf(cell).trim());

async function statements(exercises: ExerciseFiles[]): Promise<string> {
  const loaded = await Promise.all(
    exercises.map(async (files) => ({
      ...(await loadExercise(files)),
      starter: await starterOf(files),
    })),
  );
  return loaded
    .sort(inCourseOrder)
    .map(
      (each) =>
        `<h3 id="exercise-${each.name}">Exercise ${each.number}: ${escapeHtml(each.title)}</h3>${highlighted(each.starter.trim())}`,
    )
    .join("\n");
}

/** `lectures` are all that are on the site. The exercises' statements stand in place of the cell that checks them. */
export async function lecturePage(
  course: string,
  lecture: string,
  executed: Notebook,
  lectures: string[],
  exercises: ExerciseFiles[],
): Promise<Page> {
  const markdown = new PageMarkdown(lecture, (href) => {
    const { name, ext } = path.posix.parse(href);
    if (ext === ".ipynb" && lectures.includes(name)) return `${name}.html`;
    return ext === ".ts" && exercises.some((each) => each.name === name)
      ? `#exercise-${name}`
      : undefined;
  });
  const [asked, place] = [await statements(exercises), executed.cells.findLastIndex(isCheck)];
  const parts = executed.cells.map((cell, n) => {
    if (cell.cell_type === "markdown") return markdown.render(sourceOf(cell));
    if (isCheck(cell)) return n === place ? asked : "";
    const outputs = (cell.outputs ?? []).map((output) => outputHtml(output, course)).join("\n");
    return cell.cell_type !== "code" || /^panel\(.*\);?$/.test(sourceOf(cell))
      ? outputs
      : highlighted(sourceOf(cell)) + outputs;
  });
  const question = /^\*\*(.+)\*\*$/m.exec(sourceOf(executed.cells[0]))?.[1] ?? "";
  return {
    file: `${lecture}.html`,
    title: markdown.headings[0]?.text ?? lecture,
    summary: markdown.render(question),
    headings: markdown.headings,
    body: [...parts, place < 0 ? asked : ""].join("\n"),
  };
}
