import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { CASES } from "./cases.js";

/** Runs one of the cases in a thread of its own. Returns { rows }, { skipped } or { failure }. */
export async function runCase(which, seed) {
  const job = { validate: CASES.indexOf(which), seed };
  try {
    const [result] = await once(
      new Worker(new URL(import.meta.url), { workerData: job }),
      "message",
    );
    return Array.isArray(result) ? { rows: result } : result;
  } catch (error) {
    return { failure: error.message };
  }
}

if (!isMainThread && workerData?.validate !== undefined) {
  parentPort.postMessage(CASES[workerData.validate].run(workerData.seed));
}
