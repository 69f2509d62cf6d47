import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import { namesOfLecture } from "../../course/lectures.js";
import { PANEL_MIME } from "../../course/mime.js";
import { courseAround } from "../../course/node/folder.js";
import { loadPanel, panelFiles } from "../panel/node/panel-files.js";
import { stillOf } from "../panel/node/still.js";
import { escapeHtml } from "../../system/text.js";
import { display } from "../display.js";

const WHERE =
  'This is a still. For the live panel, open the lecture with "npm start", or on the course\'s site.';

/** Shows the live simulation of a lecture such as "05". It runs in the browser, and not in the kernel. */
export function panel(lecture: string): void {
  const files = panelFiles(courseAround());
  const [id, file] =
    [...files].findLast(([name]) => namesOfLecture(name).includes(String(lecture))) ?? [];
  if (!file)
    throw new InputError(
      `panel: notebooks/panels has none for "${lecture}". ${suggest(String(lecture), [...files.keys()])}`,
    );
  const definition = loadPanel(file);
  const [still, text] = [stillOf(definition), `${definition.title}. ${definition.caption}`];
  const source = `data:image/svg+xml;base64,${Buffer.from(still).toString("base64")}`;
  display({
    [PANEL_MIME]: { version: 1, id },
    "text/html": `<img src="${source}" alt="${escapeHtml(text)}" style="max-width:100%"><p>${escapeHtml(WHERE)}</p>`,
    "image/svg+xml": still,
    "text/plain": `Panel: ${text}\n${WHERE}`,
  });
}
