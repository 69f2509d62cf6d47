import { copyFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { sumOf, tidyPoints, type Points } from "../../checker/results.js";
import { nameBeside } from "../../system/node/files.js";
import type { OutputFolder } from "../../system/node/output-folder.js";
import { readSheet, tableOf } from "../../system/node/sheet.js";
import type { Grade } from "../adjustments/adjust.js";

/** The last two columns are there only if somebody has something in them. */
export function gradesCsv(grades: Grade[]): string {
  const extras = Object.entries({
    adjustment: grades.map(({ points, results }) => tidyPoints(points - sumOf(results).points)),
    late: grades.map(({ late }) => (late ? (late.by ?? "yes") : "")),
  }).filter(([, cells]) => cells.some(Boolean));
  const fields = [
    "student",
    "total",
    "max",
    ...grades[0].results.map(({ id }) => id),
    ...extras.map(([title]) => title),
  ];
  const data = grades.map(({ label, points, maxPoints, results }, n) => [
    label,
    points,
    maxPoints,
    ...results.map((each) => each.points),
    ...extras.map(([, cells]) => cells[n]),
  ]);
  return `${Papa.unparse({ fields, data }, { escapeFormulae: true, newline: "\n" })}\n`;
}

/** The total of each student in the table that the last run wrote. */
export function earlierTotals(folder: OutputFolder): Map<string, Points> {
  if (!folder.isOurs("grades.csv")) return new Map();
  const [, ...rows] = tableOf(readSheet(path.join(folder.root, "grades.csv"), "the grades"));
  return new Map(
    rows.map(([label, points, most]) => [
      label.replace(/^'(?=[=+@-])/, ""),
      { points: Number(points), maxPoints: Number(most) },
    ]),
  );
}

/** A download of the late work alone must not wipe out the rest. Returns a notice if it would have. */
export function keepEarlierGrades(folder: OutputFolder, grades: Grade[]): string[] {
  const absent = [...earlierTotals(folder).keys()].filter(
    (label) => !grades.some((grade) => label === grade.label || label.endsWith(`(${grade.label})`)),
  );
  if (absent.length === 0) return [];
  const table = path.join(folder.root, "grades.csv");
  const copy = nameBeside(table, "earlier");
  copyFileSync(table, copy);
  return [
    `${absent.length} of the last run, such as ${absent[0]}, are not in this one. Their feedback stays, and that table is kept as ${copy}. For one table of all, grade the whole download.`,
  ];
}
