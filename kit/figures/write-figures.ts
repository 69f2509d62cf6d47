import { mkdir } from "node:fs/promises";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { InputError } from "../../lib/core/errors.js";
import type { Notebook } from "../ipynb.js";
import { plotsIn } from "../runner/plots.js";
import { figureName, type FigureJob } from "./catalogue.js";
import { figureCsv } from "./csv.js";
import type { Painter } from "./painter.js";

/** Writes the named figures of an executed lecture as SVG, PNG, PDF and CSV. Yields their names. */
export async function* writeFigures(
  { lecture, ids }: FigureJob,
  executed: Notebook,
  out: string,
  painter: Painter,
): AsyncGenerator<string> {
  const written = new Set<string>();
  for (const { figure } of plotsIn(executed)) {
    const id = figure.layout.meta?.id;
    if (id === undefined || (ids && !ids.includes(id))) continue;
    if (written.has(id) || !/^[a-z0-9-]+$/.test(id)) {
      throw new InputError(
        `${lecture} cannot name a figure "${id}". Give each an id of its own, in lower-case letters, digits and hyphens.`,
      );
    }
    const files = {
      svg: await painter.svg(figure),
      png: (await painter.png(figure)).bytes,
      pdf: await painter.pdf(figure),
      csv: figureCsv(figure),
    };
    await mkdir(out, { recursive: true });
    for (const [type, content] of Object.entries(files)) {
      await writeFileAtomic(path.join(out, `${figureName(lecture, id)}.${type}`), content);
    }
    written.add(id);
    yield figureName(lecture, id);
  }
  const missing = ids?.find((id) => !written.has(id));
  if (missing)
    throw new InputError(
      `${lecture} ran, but did not show a figure "${missing}". Pass that figure to show().`,
    );
}
