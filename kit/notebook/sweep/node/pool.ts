import { once } from "node:events";
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { InputError, SimulationError } from "../../../../lib/core/errors.js";
import { Immovable } from "./parcel.js";
import { hire, release } from "./threads.js";

export interface Job<Point, Result> {
  points: readonly Point[];
  task: (point: Point, index: number) => Result;
}

export interface Printed {
  method: "log" | "info" | "warn" | "error";
  text: string;
}

export interface Reply {
  printed: Printed[];
  result?: unknown;
  failure?: { name: string; message: string };
  immovable?: string;
}

const running = new Set<AbortController>();

/** Ends the threads of every sweep, even in the middle of a point. */
export function stopSweeps(): void {
  for (const sweep of running) sweep.abort();
}

/** Works through the points of a packed job. What they print appears in their order. */
export async function inThreads(
  packedJob: unknown,
  count: number,
  onProgress: (fraction: number) => void,
): Promise<unknown[]> {
  const sweep = new AbortController();
  const replies: Reply[] = [];
  const workers = Array.from({ length: Math.min(count, availableParallelism()) }, hire);
  const onExit = (): void => sweep.abort(new Error("The task ended its thread."));
  let [started, done] = [0, 0];

  async function keepBusy(worker: Worker): Promise<void> {
    worker.on("exit", onExit).postMessage(packedJob);
    while (started < count && !replies.some((reply) => reply.failure)) {
      const index = started++;
      worker.postMessage(index);
      [replies[index]] = (await once(worker, "message", { signal: sweep.signal })) as [Reply];
      if (replies[index].immovable) throw new Immovable(replies[index].immovable);
      onProgress(++done / count);
    }
  }

  running.add(sweep);
  const ticker = setInterval(() => onProgress(done / count), 250);
  try {
    await Promise.all(workers.map(keepBusy));
    for (const worker of workers) release(worker.off("exit", onExit));
  } catch (error) {
    for (const worker of workers) void worker.terminate();
    throw (error as Error).name === "AbortError" ? sweep.signal.reason : error;
  } finally {
    clearInterval(ticker);
    running.delete(sweep);
  }
  return replies.map(({ printed, result, failure }) => {
    for (const { method, text } of printed) console[method]("%s", text);
    if (!failure) return result;
    const Kind = [InputError, SimulationError].find(({ name }) => name === failure.name) ?? Error;
    throw Object.assign(new Kind(failure.message), { name: failure.name });
  });
}
