import type { Estimate } from "statphys/stats";
import type { Case, Result, Row } from "./case.js";
import { allowance, asEstimate, missOf } from "./verdict.js";

function number(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** The error to two digits, and the mean to the same place. */
function shown(value: number | Estimate): string {
  const { mean, error } = asEstimate(value);
  if (!(error > 1e-12 * Math.abs(mean))) return number(mean);
  const places = Math.floor(Math.log10(Math.abs(mean) + error)) - Math.floor(Math.log10(error));
  return `${number(mean, places + 2)} ± ${number(error, 2)}`;
}

function cellsOf(row: Row): string[] {
  const miss = missOf(row);
  const verdict = miss ? `MISS: ${miss}` : row.differs ? "differs, as it should" : "agrees";
  return [row.quantity, shown(row.ours), shown(row.reference), number(allowance(row), 2), verdict];
}

function rowsOf(result: Result): string[][] {
  if ("rows" in result) return result.rows.map(cellsOf);
  const verdict = "skipped" in result ? `skipped: ${result.skipped}` : `MISS: ${result.failure}`;
  return [["", "", "", "", verdict]];
}

const HEADINGS = ["Quantity", "Ours", "Reference", "Allowed", "Verdict"];

export const missesIn = (result: Result): number =>
  rowsOf(result).filter((cells) => cells[4].startsWith("MISS")).length;

/** One case, for a terminal. */
export function asText({ lecture, title, source }: Case, result: Result): string {
  const rows = [HEADINGS, ...rowsOf(result)];
  const widths = HEADINGS.map((_, k) => Math.max(...rows.map((cells) => cells[k].length)));
  const lines = rows.map((cells) =>
    `   ${cells.map((cell, k) => cell.padEnd(widths[k])).join("  ")}`.trimEnd(),
  );
  return [`${lecture} ${title}`, `   Source: ${source}`, ...lines, ""].join("\n");
}

/** A paragraph in lines of at most 120 characters. */
const wrapped = (text: string): string => text.replace(/(.{1,120})(?: |$)/gu, "$1\n");

/** All of them, as the page of the manual. */
export function asMarkdown(outcomes: [Case, Result][], seed: number): string {
  const tableRow = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const sections = outcomes.map(([{ lecture, title, source }, result]) =>
    [
      `## ${lecture} · ${title}\n`,
      wrapped(`Source: ${source}.`),
      ...[HEADINGS, HEADINGS.map(() => "---"), ...rowsOf(result)].map(tableRow),
    ].join("\n"),
  );
  const introduction = `# Validation

\`npm run validate\` reruns these comparisons with published and exact results on all cores, and writes
this page; this is seed ${seed}. It exits with 1 on a miss. \`npm run validate -- --seed 2\` tries another
seed, and \`--lecture 17\` runs one lecture's cases and writes nothing. \`npm run test:long\` runs the same list,
which is in \`validation/cases\` with the size and the length of each run.

Errors are one standard error. "Allowed" is four of them, with the reference's, plus any bias that the
case states; or else a fixed bound. Methods that are known to be wrong are here too, and have to differ.`;
  return `${[introduction, ...sections].join("\n\n")}\n`;
}
