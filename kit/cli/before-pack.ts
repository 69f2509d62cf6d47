// `npm pack` takes notebooks/ and exercises/ as they are, so it must not start while they could show an answer.
import { readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { handoutFrom, PACKED } from "../classroom/handout/handout.js";
import { parseNotebook } from "../course/ipynb.js";
import { listLectures } from "../course/node/folder.js";
import { save } from "../system/node/files.js";
import { PACKAGE_ROOT } from "../system/node/paths.js";

try {
  const { leftOut = [] } = await handoutFrom(PACKAGE_ROOT);
  if (leftOut.length > 0)
    throw new InputError(
      `No lecture or exercise uses ${leftOut.join(", ")}, which might show answers. Move them away, and pack again.`,
    );
  const run = listLectures(PACKAGE_ROOT).find((lecture) => {
    const file = path.join(PACKAGE_ROOT, "notebooks", `${lecture}.ipynb`);
    return parseNotebook(readFileSync(file), file).cells.some(({ outputs }) => outputs?.length);
  });
  if (run)
    throw new InputError(
      `Lecture ${run} has outputs, which might show answers. Run "npm run clear-outputs", and pack again.`,
    );
  save(path.join(PACKAGE_ROOT, PACKED), new Date().toISOString());
} catch (error) {
  console.error(error instanceof InputError ? `statphys: ${error.message}` : error);
  process.exitCode = 2;
}
