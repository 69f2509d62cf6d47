import type { Figure } from "../../../lib/plot/index.js";
import type { Notebook, Output } from "../../course/ipynb.js";
import { PLOTLY_MIME } from "../../course/mime.js";

export function plotsIn(notebook: Notebook): { output: Output; figure: Figure }[] {
  const outputs = notebook.cells.flatMap((cell) => cell.outputs ?? []);
  return outputs.flatMap((output) =>
    output.data?.[PLOTLY_MIME] ? [{ output, figure: output.data[PLOTLY_MIME] as Figure }] : [],
  );
}
