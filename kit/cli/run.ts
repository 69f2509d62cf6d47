import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { InputError } from "../../lib/core/errors.js";
import { Painter } from "../publish/figures/painter.js";
import { addStills } from "../publish/figures/stills.js";
import { parseNotebook, serializeNotebook, type Notebook } from "../course/ipynb.js";
import { executeNotebook } from "../publish/runner/execute-notebook.js";
import { isUntouchedResult, markAsResult } from "../publish/runner/result-mark.js";

export interface RunFlags {
  out?: string;
  timeout: number;
}

function read(file: string): Notebook {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`There is no notebook ${file}. Give the path of an .ipynb file.`);
  }
  return parseNotebook(readFileSync(file), file);
}

/** Where each result goes. Refuses, before anything runs, to replace anyone's work. */
function targetsFor(files: string[], out: string): string[] {
  const targets = files.map((file) => path.join(out, path.basename(file)));
  for (const [index, target] of targets.entries()) {
    if (targets.indexOf(target) < index)
      throw new InputError(
        `Two notebooks would both become ${target}. Run them with different --out folders.`,
      );
    if (!existsSync(target)) continue;
    if (
      realpathSync(target) === realpathSync(files[index]) ||
      !isUntouchedResult(readFileSync(target))
    ) {
      throw new InputError(
        `${target} holds work that this run would replace. Choose another --out folder.`,
      );
    }
  }
  mkdirSync(out, { recursive: true });
  return targets;
}

export async function run(files: string[], { out, timeout }: RunFlags): Promise<void> {
  const notebooks = files.map(read);
  const targets = out === undefined ? [] : targetsFor(files, out);
  const painter = new Painter();
  try {
    for (const [index, file] of files.entries()) {
      const start = performance.now();
      const { notebook, failure, slowestSeconds } = await executeNotebook(
        notebooks[index],
        path.dirname(file),
        timeout,
      );
      const seconds = (performance.now() - start) / 1000;
      if (failure) {
        console.error(`✗ ${file}: ${failure}`);
        process.exitCode = 1;
      } else
        console.log(
          `✓ ${file} (${seconds.toFixed(1)} s, slowest cell ${slowestSeconds.toFixed(1)} s)`,
        );
      if (out === undefined) continue;
      // Even without a browser to draw the PNGs, the outputs are kept.
      await addStills(notebook, painter).finally(() =>
        writeFileAtomic(targets[index], serializeNotebook(markAsResult(notebook))),
      );
    }
  } finally {
    await painter.close();
  }
}
