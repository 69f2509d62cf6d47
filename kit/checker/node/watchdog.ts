// A thread of the child process. It keeps running while an answer is stuck in a loop.
import { parentPort, workerData } from "node:worker_threads";
import { exitWith } from "../../system/node/orphans.js";
import type { Limits } from "./job.js";
import { processorSeconds, report } from "./report-line.js";

/** `deadline[0]` is the processor time, in seconds, by which the check under way must end. */
const { megabytes, deadline } = workerData as { megabytes: number; deadline: Float64Array };

function stop(exceeded: keyof Limits): void {
  report({ exceeded });
  process.kill(process.pid, "SIGKILL");
}

exitWith(process.ppid);
setInterval(() => {
  if (processorSeconds() > deadline[0]) stop("seconds");
  // V8's own heap limit does not count typed arrays.
  if (process.memoryUsage.rss() / 2 ** 20 > megabytes) stop("megabytes");
}, 20);
parentPort?.postMessage("watching");
