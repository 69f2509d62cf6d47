import { readFileSync } from "node:fs";
import path from "node:path";
import { Painter } from "../../dist/kit/figures/painter.js";
import { parseNotebook, sourceOf } from "../../dist/kit/ipynb.js";
import { executeNotebook } from "../../dist/kit/runner/execute-notebook.js";
import { plotsIn } from "../../dist/kit/runner/plots.js";
import { notebookOf, ROOT } from "./course.js";
import { SEED } from "./seed.js";

/**
 * Runs a lecture with the tests' seed, and then `expression` in the same kernel. Returns its value,
 * the traces of each named figure by their names, and what is wrong with any figure.
 */
export async function runLecture(lecture, expression) {
  const file = path.join(ROOT, "notebooks", `${lecture}.ipynb`);
  const original = parseNotebook(readFileSync(file), file);
  const cells = original.cells.map((cell) => ({
    ...cell,
    source: sourceOf(cell).replace("const seed = 1;", `const seed = ${SEED};`),
  }));
  cells.push(...notebookOf(`JSON.stringify(${expression})`).cells);
  const { notebook, failure } = await executeNotebook(
    { ...original, cells },
    path.dirname(file),
    200,
  );
  if (failure) throw new Error(failure);

  const [figures, faults, painter] = [{}, [], new Painter()];
  for (const { figure } of plotsIn(notebook)) {
    const { id, caption } = figure.layout.meta;
    faults.push(
      ...(await painter.faults(figure)),
      ...(id && !caption ? [`${id} has no caption`] : []),
    );
    figures[id] = Object.fromEntries(figure.data.map((trace) => [trace.name, trace]));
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
