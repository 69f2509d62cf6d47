import { Worker } from "node:worker_threads";
import type { Case, Result } from "./case.js";
import { CASES } from "./cases.js";

/** Runs one of the cases in a thread of its own. */
export function runCase(which: Case, seed: number): Promise<Result> {
  const argv = [CASES.indexOf(which), seed];
  return new Promise((resolve) => {
    new Worker(new URL("worker.js", import.meta.url), { argv })
      .once("message", resolve)
      .once("error", ({ message }) => resolve({ failure: message }));
  });
}
