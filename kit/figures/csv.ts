import type { Figure } from "../../lib/plot/index.js";

/** Text is quoted, and marked as text where a spreadsheet would take it for a formula. */
function field(value: string | number | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  return `"${value.replace(/^(?=[=+\-@\t\r])/, "'").replaceAll('"', '""')}"`;
}

/** A figure's data with one row for each point: its series, x, y and the error of y. */
export function figureCsv({ data, layout }: Figure): string {
  const heading = [
    "series",
    layout.xaxis?.title?.text ?? "x",
    layout.yaxis?.title?.text ?? "y",
    "error",
  ];
  const rows = data.flatMap(({ name = "", x, y = [], error_y }) =>
    y.map((value, i) => [name, x?.[i] ?? i, value, error_y?.array?.[i]]),
  );
  return [heading, ...rows].map((row) => row.map(field).join(",") + "\n").join("");
}
