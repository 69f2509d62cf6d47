import { stripVTControlCharacters } from "node:util";
import type { Figure } from "../../../lib/plot/index.js";
import type { Output } from "../../course/ipynb.js";
import { panelFiles, workerScript } from "../../notebook/panel/node/panel-files.js";
import { scriptJson } from "../../system/json.js";
import { PANEL_MIME, PLOTLY_MIME } from "../../course/mime.js";
import { escapeHtml } from "../../system/text.js";

const asText = (text: unknown): string =>
  `<pre class="output">${escapeHtml(stripVTControlCharacters([text].flat().join("")))}</pre>`;

/** `site.js` looks for these. */
const withData = (kind: string, data: unknown, attributes: string, fallback = ""): string =>
  `<div data-${kind}${attributes}><script type="application/json">${scriptJson(data)}</script>${fallback}</div>`;

/** The outputs come from running the instructor's own notebooks just now, so their HTML is trusted. */
export function outputHtml(
  { output_type, text, traceback, data = {} }: Output,
  course: string,
): string {
  if (output_type === "stream") return asText(text);
  if (output_type === "error") return asText((traceback as string[]).join("\n"));
  const html = data["text/html"] as string | undefined;
  if (data[PLOTLY_MIME]) {
    const figure = data[PLOTLY_MIME] as Figure;
    const { caption = "", alt = caption } = figure.layout.meta ?? {};
    const attributes = ` role="img" aria-label="${escapeHtml(alt)}" style="min-height:${Number(figure.layout.height ?? 450)}px"`;
    return `<figure>${withData("figure", figure, attributes)}<figcaption>${escapeHtml(caption)}</figcaption></figure>`;
  }
  if (data[PANEL_MIME]) {
    // The worker's script is in the page, since a page that is opened as a file can load no other.
    const { id } = data[PANEL_MIME] as { id: string };
    return withData(
      "panel",
      workerScript(panelFiles(course).get(id) as string),
      "",
      html?.replace(/<p>.*/, ""),
    );
  }
  if (html?.startsWith("<progress")) return "";
  if (html) return `<div class="output">${html}</div>`;
  return asText(data["text/plain"] ?? "");
}
