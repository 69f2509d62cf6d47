import type { Figure } from "../../lib/plot/index.js";
import type { Painter } from "../figures/painter.js";
import type { Notebook, Output } from "../ipynb.js";
import { PANEL_MIME, PLOTLY_MIME } from "../mime.js";

export function plotsIn(notebook: Notebook): { output: Output; figure: Figure }[] {
  const outputs = notebook.cells.flatMap((cell) => cell.outputs ?? []);
  return outputs.flatMap((output) =>
    output.data?.[PLOTLY_MIME] ? [{ output, figure: output.data[PLOTLY_MIME] as Figure }] : [],
  );
}

/** Puts a PNG beside each plot and each panel, for viewers that run no scripts. */
export async function addStills(notebook: Notebook, painter: Painter): Promise<void> {
  for (const { output, figure } of plotsIn(notebook)) {
    const { bytes, width, height } = await painter.png(figure);
    output.data = { ...output.data, "image/png": bytes.toString("base64") };
    output.metadata = { "image/png": { width, height } };
  }
  for (const { data } of notebook.cells.flatMap((cell) => cell.outputs ?? [])) {
    if (data?.[PANEL_MIME])
      data["image/png"] = (await painter.rasterised(String(data["image/svg+xml"]))).toString(
        "base64",
      );
  }
}
