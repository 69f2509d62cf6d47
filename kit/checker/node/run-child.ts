import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { InputError } from "../../../lib/core/errors.js";
import { built, PACKAGE_ROOT, packageRequire } from "../../system/node/paths.js";
import type { Job, Limits, ReportLine } from "./job.js";
import type { Use, Verdict } from "../results.js";

export interface ChildResult {
  /** For the checks that were finished, in order. */
  verdicts: Verdict[];
  /** For the next check, if there is one: it was cut short. */
  last: Verdict;
  printed: string;
  /** Of processor time, until the last verdict. */
  seconds: number;
}

/** An answer cannot send these, so they are no fault of its own. */
const FROM_OUTSIDE = ["SIGKILL", "SIGTERM", "SIGINT", "SIGHUP"];

/** Node may read our code and our packages, and nothing else; it may write nothing, and start nothing. */
export function permissionFlags(): string[] {
  const packages = (packageRequire.resolve.paths("mathjs") ?? []).filter(
    (folder) =>
      existsSync(path.join(folder, "mathjs")) ||
      existsSync(path.join(folder, "fastest-levenshtein")),
  );
  const folders = [built(), ...packages, ...packages.map((folder) => realpathSync(folder))];
  const readable = [
    path.join(PACKAGE_ROOT, "package.json"),
    ...folders.map((folder) => path.join(folder, "*")),
  ];
  return [
    process.allowedNodeEnvironmentFlags.has("--permission")
      ? "--permission"
      : "--experimental-permission",
    ...[...new Set(readable)].map((each) => `--allow-fs-read=${each}`),
    "--allow-worker", // for the watchdog
    "--disallow-code-generation-from-strings",
    "--no-warnings",
  ];
}

export async function runChild(job: Job, retries = 1): Promise<ChildResult> {
  const heap = `--max-old-space-size=${2 * job.limits.megabytes}`;
  const child = spawn(
    process.execPath,
    [...permissionFlags(), heap, built("kit", "checker", "node", "child.js")],
    {
      env: { TZ: "UTC" },
    },
  );
  const lines: ReportLine[] = [];
  let complaint = "";
  child.stderr
    .setEncoding("utf8")
    .on("data", (text: string) => (complaint = (complaint + text).slice(0, 2000)));
  createInterface({ input: child.stdout }).on("line", (text) => lines.push(...parseLine(text)));
  child.stdin.on("error", () => undefined).end(JSON.stringify(job));
  const [, signal] = (await once(child, "close")) as [unknown, string];

  const exceeded = lines.find((line) => "exceeded" in line)?.exceeded;
  if (!exceeded && (FROM_OUTSIDE.includes(signal) || !lines.some((line) => "ready" in line))) {
    if (retries > 0) return runChild(job, retries - 1);
    throw new InputError(
      `The checker's process was stopped, or could not start; the answer is not to blame. Try again.\n${signal ?? complaint}`,
    );
  }
  const verdicts: Verdict[] = [];
  let uses: Use[] = [];
  for (const line of lines) {
    if ("uses" in line) uses.push({ name: line.uses, isHidden: line.isHidden });
    if (!("verdict" in line)) continue;
    verdicts.push({ ...line.verdict, uses });
    uses = [];
  }
  return {
    verdicts,
    last: { ...causeOfEnd(exceeded, job.limits), uses },
    printed: stripVTControlCharacters(
      lines.map((line) => ("printed" in line ? line.printed : "")).join(""),
    ),
    seconds: lines.findLast((line) => "seconds" in line)?.seconds ?? 0,
  };
}

function parseLine(text: string): ReportLine[] {
  try {
    return [JSON.parse(text) as ReportLine];
  } catch {
    return []; // cut off by the child's end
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
  return { status: "throws", message: "The answer crashed Node. Look for a huge list or text." };
}
