import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { scriptJson } from "../../system/json.js";
import { built } from "../../system/node/paths.js";
import { escapeHtml } from "../../system/text.js";

/**
 * HTML that runs one of the small scripts that the build has bundled on some data.
 * A front end that does not trust the output strips the script, and leaves the note.
 */
export function scriptedHtml(
  script: "figure" | "animation",
  data: unknown,
  caption: string,
): string {
  const id = `statphys-${randomUUID()}`;
  const code = readFileSync(built("browser", `${script}-output.js`), "utf8");
  return (
    `<div class="statphys-${script}">` +
    `<div id="${id}"><em>Run the cell to see this ${script}.</em></div>` +
    (caption && `<p>${escapeHtml(caption)}</p>`) +
    `</div><script>(() => {${code}\n` +
    `output.mount(document.getElementById("${id}"), ${scriptJson(data)});})()</script>`
  );
}
