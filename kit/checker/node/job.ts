import type { Compiled } from "./compile.js";
import type { Verdict } from "../results.js";

export interface Limits {
  /** Processor time for all checks of an exercise, so that a busy machine costs no points. */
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
  seed: number;
  limits: Limits;
}

/** The child writes these to its standard output, a line of JSON each. */
export type ReportLine =
  | { ready: true }
  | { printed: string }
  | { verdict: Verdict; seconds: number }
  | { exceeded: keyof Limits };
