import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { built } from "../paths.js";
import { REPORT_DESCRIPTOR, type Job, type Limits, type ReportLine } from "./job.js";
import type { Verdict } from "./results.js";

export interface ChildResult {
  /** For the checks that were finished, in order. */
  verdicts: Verdict[];
  /** For those that were not. */
  otherwise: Verdict;
  printed: string;
}

const MOST_PRINTED = 1000;

/** An answer that sleeps uses no processor time, so the clock also limits it, more generously. */
const CLOCK_FACTOR = 6;

export async function runChild(job: Job): Promise<ChildResult> {
  const { limits } = job;
  const heap = `--max-old-space-size=${2 * limits.megabytes}`;
  const child = spawn(process.execPath, [heap, built("kit", "grading", "child.js")], {
    stdio: ["pipe", "pipe", "pipe", "pipe"],
  });
  const verdicts: Verdict[] = [];
  let exceeded: keyof Limits | undefined;
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      if (printed.length <= MOST_PRINTED) printed += text;
    });
  }
  createInterface({ input: child.stdio[REPORT_DESCRIPTOR] as Readable }).on("line", (text) => {
    const line = parseLine(text);
    if (line && "verdict" in line) verdicts.push(line.verdict);
    else exceeded = line?.exceeded;
  });
  child.stdin.on("error", () => undefined).end(JSON.stringify(job));
  const timer = setTimeout(
    () => {
      exceeded = "seconds";
      child.kill("SIGKILL");
    },
    1000 * CLOCK_FACTOR * limits.seconds,
  );
  await once(child, "close").finally(() => clearTimeout(timer));
  const cut = printed.length > MOST_PRINTED ? `${printed.slice(0, MOST_PRINTED)}…` : printed;
  return { verdicts, otherwise: causeOfEnd(exceeded, limits), printed: cut };
}

function parseLine(text: string): ReportLine | undefined {
  try {
    return JSON.parse(text) as ReportLine;
  } catch {
    return undefined; // cut off by the child's end
  }
}

function causeOfEnd(exceeded: keyof Limits | undefined, { seconds, megabytes }: Limits): Verdict {
  if (exceeded === "seconds") {
    return {
      status: "timed-out",
      message: `Not finished after ${seconds} s. Look for a loop that never ends.`,
    };
  }
  if (exceeded === "megabytes") {
    return {
      status: "throws",
      message: `Out of memory: over ${megabytes} MB. Look for a list that keeps growing.`,
    };
  }
  return {
    status: "throws",
    message: "The answer crashed or ended the process. It should return its result.",
  };
}
