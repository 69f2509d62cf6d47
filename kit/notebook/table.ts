import { Validator } from "../../lib/core/validate.js";
import type { Estimate } from "../../lib/stats/index.js";
import { escapeHtml } from "../system/text.js";
import { display } from "./display.js";

export type TableCell = string | number | boolean | Estimate | undefined;

/** "1.2346 ± 0.0021": the error to two digits, and the mean to the same place. */
function formatEstimate({ mean, error }: Estimate): string {
  if (!Number.isFinite(mean + error)) return `${mean} ± ${error}`;
  if (error <= 1e-14 * Math.abs(mean)) return `${formatNumber(mean)} ± 0`; // nothing but rounding
  const size = Math.floor(Math.log10(Math.max(Math.abs(mean), error)));
  const power = size < -3 || size > 5 ? size : 0;
  const places = Math.min(15, Math.max(0, 1 - Math.floor(Math.log10(error)) + power));
  const text = [mean, error].map((x) => (x / 10 ** power).toFixed(places)).join(" ± ");
  return power === 0 ? text : `(${text})e${power}`;
}

function formatNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(5));
  return Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6
    ? rounded.toExponential()
    : String(rounded);
}

function format(check: Validator, cell: TableCell): string {
  if (typeof cell === "number") return formatNumber(cell);
  if (typeof cell !== "object" || cell === null) return String(cell ?? "");
  const isEstimate = typeof cell.mean === "number" && typeof cell.error === "number";
  return formatEstimate(
    check.expect(isEstimate, "each entry", cell, "text, a number or { mean, error }"),
  );
}

/** Shows objects as the rows of a table, with their keys as headings. An estimate shows as a ± b. */
export function table(rows: readonly Record<string, TableCell>[]): void {
  const check = new Validator("table");
  const isList =
    Array.isArray(rows) && rows.length > 0 && rows.every((row) => row instanceof Object);
  check.expect(isList, "its argument", rows, "a list of rows such as [{ name: 'a', value: 1 }]");
  const headings = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const body = rows.map((row) => headings.map((heading) => format(check, row[heading])));

  const lines = [headings, ...body];
  const widths = headings.map((_, k) =>
    lines.reduce((most, cells) => Math.max(most, cells[k].length), 0),
  );
  const htmlRow = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  display({
    "text/plain": lines
      .map((cells) => cells.map((cell, k) => cell.padStart(widths[k])).join("  "))
      .join("\n"),
    // The class keeps MathJax from reading dollar signs as formulas.
    "text/html":
      `<table class="tex2jax_ignore mathjax_ignore"><thead>${htmlRow("th", headings)}</thead>` +
      `<tbody>${body.map((cells) => htmlRow("td", cells)).join("")}</tbody></table>`,
  });
}
