import { readdirSync } from "node:fs";
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import { namesOfLecture } from "../../course/lectures.js";
import { PANEL_MIME } from "../../course/mime.js";
import type { Panel } from "../panel/definition.js";
import { stillOf } from "../panel/node/still.js";
import { built, packageRequire } from "../../system/node/paths.js";
import { escapeHtml } from "../../system/text.js";
import { display } from "../display.js";

const WHERE =
  'This is a still. For the live panel, open the lecture with "npm start", or on the course\'s site.';

/** Shows the live simulation of a lecture such as "05". It runs in the browser, and not in the kernel. */
export function panel(lecture: string): void {
  const all = readdirSync(built("panels")).map((file) => file.replace(/\.js$/, ""));
  const id = all.find((name) => namesOfLecture(name).includes(String(lecture)));
  if (!id)
    throw new InputError(`panel: there is none for "${lecture}". ${suggest(String(lecture), all)}`);
  const definition = (
    packageRequire(built("kit", "panels", "lectures", `${id}.js`)) as { default: Panel }
  ).default;
  const [still, text] = [stillOf(definition), `${definition.title}. ${definition.caption}`];
  const source = `data:image/svg+xml;base64,${Buffer.from(still).toString("base64")}`;
  display({
    [PANEL_MIME]: { version: 1, id },
    "text/html": `<img src="${source}" alt="${escapeHtml(text)}" style="max-width:100%"><p>${escapeHtml(WHERE)}</p>`,
    "image/svg+xml": still,
    "text/plain": `Panel: ${text}\n${WHERE}`,
  });
}
