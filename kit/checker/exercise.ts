import type { Random } from "../../lib/core/index.js";

/** One property of an answer. It returns if the answer has it, and otherwise fails an `expect…`. */
export type Trial<Answer> = (answer: Answer, random: Random) => void;

export interface Check<Answer> {
  /** What it shows to be true, such as "counts the degrees of freedom". */
  name: string;
  points: number;
  run: Trial<Answer>;
}

/** The default export of `name.check.ts`. `Answer` is the type of the module `name.ts`. */
export interface Exercise<Answer = unknown> {
  /** Its place among the exercises of its lecture. */
  number: number;
  title: string;
  /** The library's names that would do the exercise for the student. */
  forbidden: readonly string[];
  /** From a nudge to nearly the answer. */
  hints: readonly string[];
  /** What to tell a student who has made each known mistake, by its name. */
  mistakes: Readonly<Record<string, string>>;
  checks: readonly Check<Answer>[];
}

/** The default export of `name.hidden.ts`: further trials that a check must pass, by its name. */
export type HiddenChecks<Answer = unknown> = Readonly<Record<string, Trial<Answer>>>;

/** The default export of `name.mistakes.ts`: the edit that puts each mistake into the solution. */
export type MistakeEdits = Readonly<Record<string, { replace: string; with: string }>>;
