// The process in which one answer meets its checks.
import { once } from "node:events";
import { writeSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import { json } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { Random } from "../../lib/core/index.js";
import { packageRequire } from "../paths.js";
import { originOf } from "../source-maps.js";
import { evaluate } from "./evaluate.js";
import type { Exercise, HiddenChecks } from "./exercise.js";
import { WrongAnswer } from "./expect.js";
import { LIBRARY, REPORT_DESCRIPTOR, type Job, type ReportLine } from "./job.js";
import type { Verdict } from "./results.js";

const ANSWER = "statphys-answer";

/** An answer that breaks a rule of the exercise, whatever it computes. */
class NotAllowed extends Error {}

const job = (await json(process.stdin)) as Job;
const exercise = evaluate(job.checks, "checks").default as Exercise;
const hidden = (
  job.hiddenChecks ? evaluate(job.hiddenChecks, "hidden checks").default : {}
) as HiddenChecks;

/** The library as an answer sees it: without the routines that it is asked to write. */
function requireForAnswer(id: string): unknown {
  if (!LIBRARY.test(id)) throw new NotAllowed(`An answer cannot import "${id}".`);
  const library = { ...(packageRequire(id) as Record<string, unknown>) };
  for (const name of exercise.forbidden.filter((each) => id !== "mathjs" && each in library)) {
    library[name] = function forbidden(): never {
      throw new NotAllowed(`The library's ${name} would do this exercise for you. Write your own.`);
    };
  }
  return library;
}

function loadAnswer(): unknown {
  return new Proxy(evaluate(job.answer.code, ANSWER, requireForAnswer), {
    get(exports, name: string): unknown {
      if (name in exports) return exports[name];
      throw new NotAllowed(
        `The file must export "${name}". Keep its name, and the word export before it.`,
      );
    },
  });
}

/** The innermost line of the student's own that an error passed through. */
function placeOf({ stack = "" }: Error): string {
  const [, row, column] = new RegExp(`${ANSWER}:(\\d+):(\\d+)`).exec(stack) ?? [];
  const map = new SourceMap(JSON.parse(job.answer.sourceMap) as SourceMapPayload);
  const origin = row && originOf(map, row, column);
  return origin ? ` (${origin.file}, line ${origin.line + 1})` : "";
}

function verdictOn(error: unknown): Verdict {
  if (error instanceof WrongAnswer) {
    const { details, mistake, remark } = error;
    return {
      status: "wrong",
      ...details,
      mistake,
      message: mistake ? exercise.mistakes[mistake] : remark,
    };
  }
  if (error instanceof NotAllowed) return { status: "wrong", message: error.message };
  if (!(error instanceof Error)) return { status: "throws", message: String(error).slice(0, 500) };
  if (error.message === "not started") return { status: "not-started" };
  return {
    status: "throws",
    message: `${error.name}: ${error.message.slice(0, 500)}${placeOf(error)}`,
  };
}

await once(
  new Worker(new URL("./watchdog.js", import.meta.url), { workerData: job.limits }),
  "online",
);
for (const [index, { name, run }] of exercise.checks.entries()) {
  let verdict: Verdict = { status: "right" };
  try {
    // Each check gets the answer afresh, so none depends on what another left behind.
    const [answer, random] = [loadAnswer(), new Random(job.seed + index)];
    run(answer, random);
    if (name in hidden) hidden[name](answer, random);
  } catch (error) {
    verdict = verdictOn(error);
  }
  writeSync(REPORT_DESCRIPTOR, JSON.stringify({ verdict } satisfies ReportLine) + "\n");
}
process.exit(0);
