import path from "node:path";
import { Painter } from "../../dist/kit/publish/figures/painter.js";
import { executeNotebook } from "../../dist/kit/publish/runner/execute-notebook.js";
import { LectureRun } from "../../dist/kit/publish/runner/lecture-run.js";
import { plotsIn } from "../../dist/kit/publish/runner/plots.js";
import { notebookOf, ROOT } from "./course.js";
import { SEED } from "./seed.js";

/**
 * Runs a lecture with the tests' seed, and then `expression` in the same kernel. Returns its value,
 * the traces of each named figure by their names, and the faults: what is wrong with any figure, and warnings.
 */
export async function runLecture(lecture, expression) {
  const run = new LectureRun(ROOT, lecture, { seed: SEED, effort: 1 });
  const cells = [...run.notebook.cells, ...notebookOf(`JSON.stringify(${expression})`).cells];
  const { notebook, failure } = await executeNotebook(
    { ...run.notebook, cells },
    path.join(ROOT, "notebooks"),
    200,
  );
  if (failure) throw new Error(failure);
  run.remember({ ...notebook, cells: notebook.cells.slice(0, -1) }); // for the test of the site

  const outputs = notebook.cells.flatMap((cell) => cell.outputs ?? []);
  const faults = outputs.filter(({ name }) => name === "stderr").map(({ text }) => text);
  const [figures, painter] = [{}, new Painter()];
  for (const { figure } of plotsIn(notebook)) {
    const { meta, xaxis, yaxis } = figure.layout;
    const parts = { ...meta, x: xaxis.title.text, y: yaxis.title.text };
    const missing = ["id", "caption", "alt", "x", "y"].filter((part) => !parts[part]);
    faults.push(
      ...(await painter.faults(figure)),
      ...missing.map((part) => `${meta.id}: no ${part}`),
    );
    figures[meta.id] = Object.fromEntries(figure.data.map((trace) => [trace.name, trace]));
  }
  await painter.close();
  return {
    values: JSON.parse(notebook.cells.at(-1).outputs.at(-1).data["text/plain"]),
    figures,
    faults,
  };
}

/** The root mean square of a trace's distances from a formula, in units of its error bars. */
export function misfit({ x, y, error_y }, formula, keep = () => true) {
  const squares = x.flatMap((at, i) =>
    keep(at) ? ((y[i] - formula(at)) / error_y.array[i]) ** 2 : [],
  );
  return Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
}
