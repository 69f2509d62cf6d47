// A thread of the child process. It keeps running while an answer is stuck in a loop.
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { exitWith } from "../orphans.js";
import { REPORT_DESCRIPTOR, type Limits, type ReportLine } from "./job.js";

const limits = workerData as Limits;

function stop(line: ReportLine): void {
  writeSync(REPORT_DESCRIPTOR, JSON.stringify(line) + "\n");
  process.kill(process.pid, "SIGKILL");
}

exitWith(process.ppid);
setInterval(() => {
  const { user, system } = process.cpuUsage();
  if ((user + system) / 1e6 > limits.seconds) stop({ exceeded: "seconds" });
  // V8's own heap limit does not count typed arrays.
  if (process.memoryUsage.rss() / 2 ** 20 > limits.megabytes) stop({ exceeded: "megabytes" });
}, 20);
