import path from "node:path";
import { InputError } from "../../lib/core/errors.js";
import { Validator } from "../../lib/core/validate.js";
import { chooseFigures, figureName } from "../publish/figures/catalogue.js";
import { Painter } from "../publish/figures/painter.js";
import {
  FigureWriter,
  FORMATS,
  LectureFailed,
  type FigureSettings,
} from "../publish/figures/write-figures.js";
import { findCourse } from "../course/node/folder.js";
import { OutputFolder } from "../system/node/output-folder.js";
import { mapOnAllCores } from "../system/node/parallel.js";

export interface FiguresFlags extends Omit<FigureSettings, "formats"> {
  out: string;
  format: string;
  list?: boolean;
}

export async function figures(
  names: string[],
  { out, format, list, ...flags }: FiguresFlags,
): Promise<void> {
  const course = findCourse();
  const jobs = chooseFigures(course, names);
  if (jobs.length === 0)
    throw new InputError(`There are no lectures in ${course}. Go to the course's folder.`);
  if (list) {
    const rows = jobs.flatMap((job) =>
      job.figures.map(({ id, caption }) => `${figureName(job.lecture, id).padEnd(30)} ${caption}`),
    );
    return console.log(rows.join("\n"));
  }
  const check = new Validator("--format");
  const formats = format
    .split(",")
    .map((each) => check.oneOf("a format", each.trim().toLowerCase() as "svg", FORMATS));

  const painter = new Painter();
  const writer = new FigureWriter(course, new OutputFolder(out, "figures"), painter, {
    ...flags,
    formats,
  });
  let done = 0;
  console.log(
    `Figures of ${jobs.length} lecture${jobs.length > 1 ? "s" : ""}, with seed ${flags.seed}…`,
  );
  try {
    await mapOnAllCores(jobs, async (job) => {
      const outcome = await writer.update(job).then(
        (count) => `✓ ${job.lecture}: ${count > 0 ? `${count} written` : "unchanged, skipped"}`,
        (error: unknown) => {
          if (!(error instanceof LectureFailed)) throw error;
          process.exitCode = 1;
          console.error(error.message);
          return `✗ ${job.lecture}: a cell failed`;
        },
      );
      console.log(`[${++done}/${jobs.length}] ${outcome}`);
    });
    writer.finish();
  } finally {
    await painter.close();
  }
  console.log(`They are all on the page ${path.join(out, "index.html")}`);
}
