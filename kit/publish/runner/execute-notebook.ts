import { stripVTControlCharacters } from "node:util";
import {
  KERNELSPEC,
  sourceOf,
  withoutOutputs,
  type Cell,
  type Notebook,
  type Output,
} from "../../course/ipynb.js";
import { KernelProcess } from "../../kernel/node/kernel-process.js";
import type { Content } from "../../kernel/messages.js";
import { kernelInfo } from "../../kernel/node/spec.js";
import { messageOf } from "../../system/text.js";
import { OutputCollector } from "./output-collector.js";

export interface Execution {
  /** With the outputs of every cell up to the one that failed. */
  notebook: Notebook;
  /** Which cell failed, and why. */
  failure?: string;
  /** The time that the slowest cell took. */
  slowestSeconds: number;
}

const hasTag = (cell: Cell, tag: string): boolean =>
  Array.isArray(cell.metadata.tags) && cell.metadata.tags.includes(tag);

/** Runs a notebook's cells in a fresh kernel in `folder`, allowing each `timeout` seconds. */
export async function executeNotebook(
  original: Notebook,
  folder: string,
  timeout: number,
): Promise<Execution> {
  const notebook = withoutOutputs(original);
  notebook.metadata = {
    ...notebook.metadata,
    kernelspec: KERNELSPEC,
    language_info: kernelInfo().language_info,
  };
  const kernel = new KernelProcess(folder);
  const collector = new OutputCollector();
  let slowestSeconds = 0;
  let count = 0;
  try {
    await kernel.ready;
    for (const [index, cell] of notebook.cells.entries()) {
      const code = sourceOf(cell);
      if (cell.cell_type !== "code" || code.trim() === "" || hasTag(cell, "skip-execution"))
        continue;
      const outputs: Output[] = [];
      Object.assign(cell, { outputs, execution_count: ++count });
      const start = performance.now();
      const running = kernel.request("execute_request", { code }, (message) =>
        collector.add(outputs, message),
      );
      const reply = await within(timeout, running).catch((error: unknown): Content => {
        const traceback = [messageOf(error)];
        outputs.push({ output_type: "error", ename: "Error", evalue: traceback[0], traceback });
        return { status: "lost", traceback };
      });
      slowestSeconds = Math.max(slowestSeconds, (performance.now() - start) / 1000);
      if (reply.status === "ok" || (reply.status === "error" && hasTag(cell, "raises-exception")))
        continue;
      const where = `cell ${index + 1} (code cell [${count}], which starts "${code.trim().split(/\r?\n/)[0]}")`;
      const cause = stripVTControlCharacters((reply.traceback as string[]).join("\n"));
      return { notebook, slowestSeconds, failure: `${where} failed:\n${cause}` };
    }
    return { notebook, slowestSeconds };
  } finally {
    await kernel.stop();
  }
}

function within<T>(seconds: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const late = new Error(
      `The cell timed out after ${seconds} s. If it needs longer, raise --timeout.`,
    );
    const timer = setTimeout(() => reject(late), Math.min(seconds * 1000, 2 ** 31 - 1));
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
