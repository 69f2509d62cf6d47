import type { Compiled } from "./compile.js";
import type { Verdict } from "./results.js";

/** The imports that an answer's script leaves to the child process. */
export const LIBRARY: RegExp = /^(mathjs|statphys\/[a-z]+)$/;

export interface Limits {
  /** Processor time for all checks of an exercise, so that a busy machine costs no points. */
  seconds: number;
  megabytes: number;
}

/** What the child process is given on its standard input. */
export interface Job {
  answer: Compiled;
  checks: string;
  hiddenChecks?: string;
  seed: number;
  limits: Limits;
}

/** The child reports on this file descriptor, a line of JSON at a time, apart from what it prints. */
export const REPORT_DESCRIPTOR = 3;

export type ReportLine = { verdict: Verdict } | { exceeded: keyof Limits };
