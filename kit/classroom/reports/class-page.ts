// The page about the whole class, for the instructor.
import { LOOKS } from "../../checker/feedback.js";
import type { ExerciseResult, Status } from "../../checker/results.js";
import { plainPage } from "../../system/plain-page.js";
import { escapeHtml } from "../../system/text.js";
import type { Grade } from "../adjustments/adjust.js";
import type { MarkedWork } from "../marking/marked-work.js";
import { list, meter, table } from "./html.js";

/** In tenths of the maximum, the best first. A full grade is in the top one. */
function distribution(grades: Grade[]): string {
  if (grades.length === 0) return "<p>None.</p>";
  const points = grades.map((each) => each.points).sort((a, b) => a - b);
  const { maxPoints } = grades[0];
  const tenthOf = (value: number): number =>
    Math.min(9, Math.floor((10 * value) / maxPoints + 1e-9));
  const counts = Array.from(
    { length: 10 },
    (_, n) => points.filter((value) => tenthOf(value) === n).length,
  );
  const rows = counts.map((count, n) => [
    `${10 * n} to ${n < 9 ? "under " : ""}${10 * n + 10} %`,
    meter(count / Math.max(...counts), String(count)),
  ]);
  const mean = points.reduce((a, b) => a + b) / points.length;
  const median = (points[(points.length - 1) >> 1] + points[points.length >> 1]) / 2;
  const [shownMean, shownMedian] = [mean, median].map((value) => Number(value.toFixed(1)));
  return `<p>The mean is ${shownMean} and the median ${shownMedian}, of ${maxPoints} points.</p>${table(["Grade", "Students"], rows.reverse())}`;
}

/** The hardest first. */
function exerciseTable(byExercise: ExerciseResult[][]): string {
  const statuses = (Object.keys(LOOKS) as Status[]).filter((status) =>
    byExercise.flat().some((each) => each.status === status),
  );
  const share = (results: ExerciseResult[]): number =>
    results.reduce((sum, { points, maxPoints }) => sum + points / maxPoints, 0) / results.length;
  const rows = byExercise
    .toSorted((a, b) => share(a) - share(b))
    .map((results) => [
      `${results[0].id} · ${results[0].title}`,
      meter(share(results)),
      ...statuses.map((status) => results.filter((each) => each.status === status).length),
    ]);
  return table(["Exercise", "Mean", ...statuses.map((status) => LOOKS[status].label)], rows);
}

/** A student counts once for each mistake in an exercise. */
function mistakeTable(byExercise: ExerciseResult[][]): string {
  const rows = byExercise.flatMap((results) => {
    const known = new Map(
      results.flatMap(({ checks }) =>
        checks.flatMap(({ mistake, message }) => (mistake ? [[mistake, message]] : [])),
      ),
    );
    return [...known].map(([name, message = ""]) => {
      const count = results.filter(({ checks }) =>
        checks.some(({ mistake }) => mistake === name),
      ).length;
      return [count, results[0].id, name, message] as [number, ...string[]];
    });
  });
  return table(
    ["Students", "Exercise", "Mistake", "They were told"],
    rows.sort((a, b) => b[0] - a[0]),
  );
}

/** Of all who were graded. A check that could not run has not been passed. */
function checkTable(byExercise: ExerciseResult[][]): string {
  const rows = byExercise.flatMap((results) =>
    (results.find(({ checks }) => checks.length > 0)?.checks ?? []).map(
      ({ name, maxPoints }, n) => {
        const passed = results.filter(({ checks }) => checks[n]?.status === "right").length;
        return [
          results[0].id,
          name,
          maxPoints,
          meter(passed / results.length),
          `${passed} of ${results.length}`,
        ];
      },
    ),
  );
  return table(["Exercise", "Check", "Points", "Pass rate", "Passed"], rows);
}

/** `pages` has the feedback's file for each grade, and `notices` what the instructor should look at. */
export function classPage(
  works: MarkedWork[],
  grades: Grade[],
  pages: string[],
  notices: string[],
): string {
  const graded = works.filter(({ student }) => student.files.length > 0);
  const byExercise = (graded.at(0)?.results ?? []).map((_, n) =>
    graded.map(({ results }) => results[n]),
  );
  const roll = grades.map(({ label, points, maxPoints, late, comments }, n) => [
    { html: `<a href="${escapeHtml(encodeURI(pages[n]))}">${escapeHtml(label)}</a>` },
    `${points} of ${maxPoints}`,
    [...(late ? [`Late${late.by ? ` (${late.by})` : ""}.`] : []), ...comments].join(" "),
  ]);
  const sections = [
    notices.length > 0 ? `<h2>To look at</h2>${list(notices)}` : "",
    `<h2>The distribution of grades</h2>${distribution(grades.filter(({ student, isSet }) => isSet || !student.isRefused))}`,
    `<h2>Exercises, the hardest first</h2>${exerciseTable(byExercise)}`,
    `<h2>The pass rate of each check</h2>${checkTable(byExercise)}`,
    `<h2>The commonest mistakes</h2>${mistakeTable(byExercise)}`,
    `<h2>Students</h2>${table(["Student", "Points", "Remarks"], roll)}`,
  ];
  return plainPage(`A class of ${grades.length}`, sections.join("\n"));
}
