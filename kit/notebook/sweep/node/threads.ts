// Threads wait a while between two sweeps, since a new one takes 0.3 s to load and to warm up.
import { Worker } from "node:worker_threads";

const PATIENCE = 60_000;

const idle = new Map<Worker, NodeJS.Timeout>();

export function hire(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    return worker;
  }
  const worker = new Worker(new URL("./worker.js", import.meta.url), { execArgv: [] });
  const forget = (): boolean => idle.delete(worker);
  return worker.on("error", forget).on("exit", forget);
}

export function release(worker: Worker): void {
  const dismiss = (): void => {
    idle.delete(worker);
    void worker.terminate();
  };
  idle.set(worker, setTimeout(dismiss, PATIENCE));
}
