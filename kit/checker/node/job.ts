import type { Compiled } from "./compile.js";
import type { Verdict } from "../results.js";

export interface Limits {
  /** Processor time for each check, so that a busy machine costs no points. */
  seconds: number;
  megabytes: number;
}

/** What the child process is given on its standard input. */
export interface Job {
  answer: Compiled;
  /** A script that exports `exercise`, perhaps `hidden`, and its own `Random` and `WrongAnswer`. */
  checks: string;
  /** The places of the checks to run; all, by default. The others count as not started. */
  only?: number[];
  /** Exports in which an earlier check has run out of time. A check that uses one gets less. */
  suspects?: string[];
  seed: number;
  limits: Limits;
}

/** The child writes these to its standard output, a line of JSON each. */
export type ReportLine =
  | { ready: true }
  | { printed: string }
  /** The check under way has asked the answer for this export. */
  | { uses: string; isHidden: boolean }
  | { verdict: Verdict; seconds: number }
  | { exceeded: keyof Limits };
