// From the checks' points to a grade. Points that are set, and a penalty, replace those of more general rows.
import { sumOf, tidyPoints, type ExerciseResult, type Points } from "../../checker/results.js";
import type { Seat } from "../gradebook/seats.js";
import type { MarkedWork } from "../marking/marked-work.js";
import type { Lateness } from "../platforms/layout.js";
import { isTotal, type AdjustedSeat } from "./address.js";
import type { Adjustment, Penalty } from "./adjustments-file.js";

export interface Grade extends Seat, Points {
  /** With the points after the adjustments. */
  results: ExerciseResult[];
  notes: string[];
  /** What was adjusted, and what the instructor says, for the student. */
  comments: string[];
  /** Each keeps the grade out of a gradebook. */
  doubts: string[];
  /** The instructor has set the total. */
  isSet: boolean;
}

/** What `points` become by the adjustments of one exercise, or of the total, in their order. */
function applied(points: number, own: Adjustment[]): number {
  return tidyPoints(
    Math.max(
      0,
      own.reduce((sum, { set, add = 0 }) => set ?? sum + add, points),
    ),
  );
}

function deduction(
  { amount, isPercent, isDaily }: Penalty,
  points: number,
  late?: Lateness,
): number | undefined {
  const times = !isDaily ? 1 : late ? late.days : undefined;
  return (
    times &&
    Math.min(points, Math.round(100 * times * (isPercent ? (amount * points) / 100 : amount)) / 100)
  );
}

export function adjusted(work: MarkedWork, { adjustments, ...seat }: AdjustedSeat): Grade {
  const of = (id?: string): Adjustment[] => adjustments.filter(({ exercise }) => exercise === id);
  const isSet = (id?: string): boolean => of(id).some(({ set }) => set !== undefined);
  const comments: string[] = [];
  function adjust(points: number, id?: string): number {
    const next = applied(points, of(id));
    if (next !== points)
      comments.push(`By hand, ${id ?? "the total"} goes from ${points} to ${next}.`);
    return next;
  }

  const results = work.results.map((result) => ({
    ...result,
    points: adjust(result.points, result.id),
  }));
  let points = adjust(sumOf(results).points);
  const doubts = isSet() ? [] : work.doubts.filter(({ id }) => !isSet(id)).map(({ why }) => why);
  const { penalty, where } = adjustments.findLast((each) => each.penalty ?? isTotal(each)) ?? {};
  const lost = penalty ? deduction(penalty, points, seat.late) : 0;
  if (lost === undefined)
    doubts.push(`${where} has a penalty by the day, and the platform does not tell the days`);
  else if (lost > 0) {
    comments.push(`A penalty takes ${lost} of the ${points} points.`);
    points = tidyPoints(points - lost);
  }
  comments.push(
    ...adjustments.flatMap(({ comment, exercise }) =>
      comment ? `${exercise ? `On ${exercise}: ` : ""}${comment}` : [],
    ),
  );

  const { late, student } = seat;
  const lateness = late
    ? [
        `${student.account?.platform.name ?? "The platform"} marks it as late${late.by ? ` (${late.by})` : ""}.`,
      ]
    : [];
  return {
    ...seat,
    points,
    maxPoints: work.maxPoints,
    results,
    notes: [...lateness, ...work.notes],
    comments,
    doubts: [...new Set(doubts)],
    isSet: isSet(),
  };
}
