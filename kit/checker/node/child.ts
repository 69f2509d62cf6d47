// The process in which one answer meets its checks.
import { once } from "node:events";
import { SourceMap, type SourceMapPayload } from "node:module";
import process from "node:process";
import { json } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import type { Random as RandomClass } from "../../../lib/core/random.js";
import { packageRequire } from "../../system/node/paths.js";
import { originOf } from "../../system/node/source-maps.js";
import { answerGlobals } from "./answer-globals.js";
import { evaluate } from "./evaluate.js";
import type { Exercise, HiddenChecks } from "../exercise.js";
import type { WrongAnswer as WrongAnswerClass } from "../expect.js";
import type { Job } from "./job.js";
import { deepFreeze, lockDown } from "./lockdown.js";
import { processorSeconds, report } from "./report-line.js";
import type { Verdict } from "../results.js";

const ANSWER = "statphys-answer";

/** A function that has looped once is not waited for as long again. */
const SUSPECTS_SHARE = 0.2;

/** An answer that breaks a rule of the exercise, whatever it computes. */
class NotAllowed extends Error {}

const job = (await json(process.stdin)) as Job;
const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Infinity);
const watchdog = once(
  new Worker(new URL("./watchdog.js", import.meta.url), {
    workerData: { megabytes: job.limits.megabytes, deadline },
  }),
  "message",
);
const {
  exercise,
  hidden = {},
  Random,
  WrongAnswer,
} = evaluate(job.checks, "checks") as {
  exercise: Exercise;
  hidden?: HiddenChecks;
  Random: typeof RandomClass;
  WrongAnswer: typeof WrongAnswerClass;
};

/** The library as an answer sees it: without the routines that it is asked to write. */
function libraryForAnswer(id: string): unknown {
  const library = { ...(packageRequire(job.answer.imports[id]) as Record<string, unknown>) };
  for (const name of exercise.forbidden.filter((each) => id !== "mathjs" && each in library)) {
    library[name] = function forbidden(): never {
      throw new NotAllowed(`The library's ${name} would do this exercise for you. Write your own.`);
    };
  }
  return library;
}

// All loading is done before the answer runs.
const libraries = new Map(Object.keys(job.answer.imports).map((id) => [id, libraryForAnswer(id)]));

function requireForAnswer(id: string): unknown {
  if (libraries.has(id)) return libraries.get(id);
  throw new NotAllowed(
    `An answer cannot import "${id}". Name what it needs in an import statement.`,
  );
}

function loadAnswer(onUse: (name: string) => void): unknown {
  return new Proxy(evaluate(job.answer.code, ANSWER, requireForAnswer), {
    get(exports, name: string): unknown {
      onUse(name);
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

const short = (text: unknown): string => String(text).slice(0, 500);

function verdictOn(error: unknown): Verdict {
  if (error instanceof WrongAnswer) {
    const { details, remark } = error;
    const [input, expected, actual] = [details.input, details.expected, details.actual].map(short);
    const mistake = Object.keys(exercise.mistakes).find((name) => name === error.mistake);
    const message = mistake ? exercise.mistakes[mistake] : remark && short(remark);
    return { status: "wrong", input, expected, actual, mistake, message };
  }
  if (error instanceof NotAllowed) return { status: "wrong", message: short(error.message) };
  if (!(error instanceof Error)) return { status: "throws", message: short(error) };
  if (error.message === "not started") return { status: "not-started" };
  return { status: "throws", message: short(`${error.name}: ${error.message}`) + placeOf(error) };
}

function tryCheck(index: number): Verdict {
  if (job.only?.includes(index) === false) return { status: "not-started" };
  const { name, run } = exercise.checks[index];
  const [start, used] = [processorSeconds(), new Set<string>()];
  let isHidden = false;
  function onUse(name: string): void {
    if (used.has(name)) return;
    used.add(name);
    report({ uses: name, isHidden });
    if (job.suspects?.includes(name)) deadline[0] = start + SUSPECTS_SHARE * job.limits.seconds;
  }
  deadline[0] = start + job.limits.seconds;
  try {
    // Each check gets the answer afresh, so none depends on what another left behind.
    const [answer, random] = [
      loadAnswer(onUse),
      Object.freeze(new Random(job.seed + index)) as RandomClass,
    ];
    run(answer, random);
    isHidden = true;
    if (Object.hasOwn(hidden, name)) hidden[name](answer, random);
    return { status: "right" };
  } catch (error) {
    return { ...verdictOn(error), ...(isHidden && { hidden: true }) };
  }
}

await watchdog;
// Should an answer ever get hold of `process`, this is its way to Node's modules.
Reflect.deleteProperty(process, "getBuiltinModule");
lockDown(answerGlobals(job.seed + exercise.checks.length));
deepFreeze(Random, WrongAnswer, NotAllowed);
report({ ready: true });
for (const index of exercise.checks.keys())
  report({ verdict: tryCheck(index), seconds: processorSeconds() });
process.exit(0);
