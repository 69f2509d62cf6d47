import type { Figure } from "../../../lib/plot/index.js";

/** Text is quoted, and marked as text where a spreadsheet would take it for a formula. */
function field(value: string | number | null | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  return `"${value.replace(/^(?=[=+\-@\t\r])/, "'").replaceAll('"', '""')}"`;
}

/** A figure's data with one row for each point: its series, x, y, the error of y, and a heatmap's value. */
export function figureCsv({ data, layout }: Figure): string {
  const hasValues = data.some(({ z }) => z);
  const heading = [
    "series",
    layout.xaxis?.title?.text ?? "x",
    layout.yaxis?.title?.text ?? "y",
    "error",
    "value",
  ];
  const rows = data.flatMap(({ name = "", x, y = [], z, error_y }) =>
    z
      ? z.flatMap((row, j) => row.map((value, i) => [name, x?.[i] ?? i, y[j] ?? j, null, value]))
      : y.flatMap((value, i) =>
          value === null ? [] : [[name, x?.[i] ?? i, value, error_y?.array?.[i], null]],
        ),
  );
  const line = (row: (typeof rows)[number]): string =>
    row
      .slice(0, hasValues ? 5 : 4)
      .map(field)
      .join(",");
  return [heading, ...rows].map((row) => `${line(row)}\n`).join("");
}
