export type CheckStatus = "right" | "wrong" | "throws" | "timed-out" | "not-started";

/** "unfinished": right as far as it goes, with parts not started. */
export type Status = CheckStatus | "unfinished" | "does-not-compile";

/** An export of the answer that a check asked for. `isHidden` if only its hidden trial did. */
export interface Use {
  name: string;
  isHidden: boolean;
}

/** What became of one check. */
export interface Verdict {
  status: CheckStatus;
  /** The error, the known mistake's explanation, or a remark. */
  message?: string;
  /** The name of the known mistake. */
  mistake?: string;
  /** It passed the public trials, and failed the hidden ones. */
  hidden?: boolean;
  input?: string;
  expected?: string;
  actual?: string;
  uses?: Use[];
}

export interface Points {
  points: number;
  maxPoints: number;
}

export interface CheckResult extends Verdict, Points {
  name: string;
}

export interface ExerciseSummary extends Points {
  /** Such as "05/rescale". */
  id: string;
  status: Status;
}

export interface ExerciseResult extends ExerciseSummary {
  number: number;
  title: string;
  /** The answer's file, from the course's root. */
  file: string;
  /** Why no check could run. */
  problem?: string;
  /** About the files: which one was read, and which were not. */
  notes?: string[];
  checks: CheckResult[];
  /** The start of what the answer printed. */
  printed: string;
  /** The processor time that the checks took. */
  seconds: number;
}

/** What `check` returns in a notebook, and `statphys check --json` prints. */
export interface Report {
  exercises: ExerciseSummary[];
}

export function toReport(results: ExerciseResult[]): Report {
  return {
    exercises: results.map(({ id, status, points, maxPoints }) => ({
      id,
      status,
      points,
      maxPoints,
    })),
  };
}

/** Twelve digits keep 0.1 + 0.2 out of a gradebook. */
export const tidyPoints = (points: number): number => Number(points.toPrecision(12));

export function sumOf(parts: readonly Points[]): Points {
  const sum = (field: keyof Points): number =>
    tidyPoints(parts.reduce((all, each) => all + each[field], 0));
  return { points: sum("points"), maxPoints: sum("maxPoints") };
}

export function overallStatus(checks: CheckResult[]): Status {
  const has = (status: CheckStatus): boolean => checks.some((check) => check.status === status);
  const fault = (["timed-out", "throws", "wrong"] as const).find(has);
  if (fault) return fault;
  if (!has("right")) return "not-started";
  return has("not-started") ? "unfinished" : "right";
}
