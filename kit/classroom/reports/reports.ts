// The table of grades, a page for each student, and the page about the class.
import Papa from "papaparse";
import { fileNameOf } from "../../system/node/files.js";
import { feedbackHtml, LOOKS } from "../../checker/feedback.js";
import type { ExerciseResult, Status } from "../../checker/results.js";
import { plainPage } from "../../system/plain-page.js";
import { escapeHtml } from "../../system/text.js";
import type { GradedStudent } from "../marking/grade-class.js";

type Cell = string | number | { html: string };

const asHtml = (cell: Cell): string =>
  typeof cell === "object" ? cell.html : escapeHtml(String(cell));

function table(titles: string[], rows: Cell[][]): string {
  const row = (tag: string, cells: Cell[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${asHtml(cell)}</${tag}>`).join("")}</tr>`;
  return rows.length
    ? `<table>${[row("th", titles), ...rows.map((cells) => row("td", cells))].join("\n")}</table>`
    : "<p>None.</p>";
}

const list = (lines: string[]): string =>
  lines.length ? `<ul>${lines.map((line) => `<li>${escapeHtml(line)}</li>`).join("\n")}</ul>` : "";

function gradesCsv(students: GradedStudent[]): string {
  const fields = ["student", "total", "max", ...students[0].results.map(({ id }) => id)];
  const data = students.map(({ label, points, maxPoints, results }) => [
    label,
    points,
    maxPoints,
    ...results.map((each) => each.points),
  ]);
  return `${Papa.unparse({ fields, data }, { escapeFormulae: true, newline: "\n" })}\n`;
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
      {
        html: `<meter value="${share(results).toFixed(2)}"></meter>&nbsp;${Math.round(100 * share(results))}&nbsp;%`,
      },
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

/** Names that differ even where letter case and punctuation do not count. */
function feedbackFiles(students: GradedStudent[]): string[] {
  const taken = new Set<string>();
  return students.map(({ label }) => {
    let name = fileNameOf(label);
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${fileNameOf(label)}-${n}`;
    taken.add(name.toLowerCase());
    return `feedback/${name}.html`;
  });
}

/** The files to write, by their paths. `notices` are what the instructor should look at. */
export function reports(students: GradedStudent[], notices: string[]): Record<string, string> {
  const files = feedbackFiles(students);
  const byExercise = students[0].results
    .map((_, n) => students.filter((each) => !each.isRefused).map(({ results }) => results[n]))
    .filter((results) => results.length > 0);
  const roll = students.map(({ label, points, maxPoints }, n) => [
    { html: `<a href="${escapeHtml(encodeURI(files[n]))}">${escapeHtml(label)}</a>` },
    `${points} of ${maxPoints}`,
  ]);
  const sections = [
    notices.length > 0 ? `<h2>To look at</h2>${list(notices)}` : "",
    `<h2>Exercises, the hardest first</h2>${exerciseTable(byExercise)}`,
    `<h2>The commonest mistakes</h2>${mistakeTable(byExercise)}`,
    `<h2>Students</h2>${table(["Student", "Points"], roll)}`,
  ];
  const feedback = students.map(
    ({ label, notes, results }, n) =>
      [files[n], plainPage(`Feedback for ${label}`, list(notes) + feedbackHtml(results))] as const,
  );
  return {
    "grades.csv": gradesCsv(students),
    "index.html": plainPage(`A class of ${students.length}`, sections.join("\n")),
    ...Object.fromEntries(feedback),
  };
}
