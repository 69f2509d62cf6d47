import path from "node:path";
import { chooseFigures } from "../figures/catalogue.js";
import { Painter } from "../figures/painter.js";
import { writeFigures } from "../figures/write-figures.js";
import { findCourse } from "../paths.js";
import { executeNotebook } from "../runner/execute-notebook.js";

export interface FiguresFlags {
  out: string;
  timeout: number;
}

export async function figures(names: string[], { out, timeout }: FiguresFlags): Promise<void> {
  const jobs = chooseFigures(findCourse(), names);
  const painter = new Painter();
  try {
    for (const job of jobs) {
      console.log(`Running ${job.lecture}…`);
      const { notebook, failure } = await executeNotebook(
        job.notebook,
        path.dirname(job.file),
        timeout,
      );
      if (failure) {
        console.error(`✗ ${job.lecture}: ${failure}`);
        process.exitCode = 1;
        continue;
      }
      for await (const name of writeFigures(job, notebook, out, painter)) {
        console.log(`  ${path.join(out, name)}.{svg,png,pdf,csv}`);
      }
    }
  } finally {
    await painter.close();
  }
}
