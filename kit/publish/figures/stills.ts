import type { Notebook } from "../../course/ipynb.js";
import { PANEL_MIME } from "../../course/mime.js";
import { plotsIn } from "../runner/plots.js";
import type { Painter } from "./painter.js";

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
