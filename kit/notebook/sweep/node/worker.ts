// One thread of a sweep. It is given a job, and then the numbers of points, each of which gets a `Reply`.
import { format, isDeepStrictEqual } from "node:util";
import { parentPort } from "node:worker_threads";
import { copier, Immovable, kindOf } from "./parcel.js";
import type { Job, Printed, Reply } from "./pool.js";
import { unpack } from "./unpack.js";

let printed: Printed[] = [];
for (const method of ["log", "info", "warn", "error"] as const)
  console[method] = (...parts): void => void printed.push({ method, text: format(...parts) });

function refuse(part: unknown): never {
  throw new Immovable(`its result holds ${kindOf(part)}. Return numbers, lists and plain objects.`);
}

function workerFor(packedJob: unknown): (index: number) => Promise<Reply> {
  const { value, scopes } = unpack(packedJob);
  const { points, task } = value as Job<unknown, unknown>;
  const outside = (): unknown => copier(() => null)([points, scopes], "");
  const before = structuredClone(outside());
  return async (index) => {
    printed = [];
    try {
      const result = copier(refuse)(await task(points[index], index), "");
      if (isDeepStrictEqual(outside(), before)) return { printed, result };
      throw new Immovable("the task changes a variable outside itself. Return the value instead.");
    } catch (error) {
      if (error instanceof Immovable) return { printed, immovable: error.message };
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      return { printed, failure: { name, message } };
    }
  };
}

let work: ReturnType<typeof workerFor>;
parentPort?.on("message", (message: unknown) => {
  if (typeof message !== "number") work = workerFor(message);
  else void work(message).then((reply) => parentPort?.postMessage(reply));
});
