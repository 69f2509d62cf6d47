import { Buffer } from "node:buffer";
import { writeSync } from "node:fs";
import process from "node:process";
import type { ReportLine } from "./job.js";

/** Tells the parent at once, from either thread of the child. */
export function report(line: ReportLine): void {
  const bytes = Buffer.from(`${JSON.stringify(line)}\n`);
  for (let done = 0; done < bytes.length;) done += writeSync(1, bytes, done);
}

export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
