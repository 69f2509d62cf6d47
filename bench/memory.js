import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** In bytes, after a collection. It needs a process that `inOwnProcess` started. */
export function memoryInUse() {
  for (let n = 0; n < 3; n++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Runs a module with a heap of its own, and returns the JSON that it prints. */
export const inOwnProcess = (url, ...args) =>
  JSON.parse(execFileSync(process.execPath, ["--expose-gc", fileURLToPath(url), ...args]));
