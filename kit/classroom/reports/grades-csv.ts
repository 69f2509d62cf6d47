import Papa from "papaparse";
import { sumOf, tidyPoints } from "../../checker/results.js";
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
