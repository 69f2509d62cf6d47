import { escapeHtml } from "../../system/text.js";

export type Cell = string | number | { html: string };

const asHtml = (cell: Cell): string =>
  typeof cell === "object" ? cell.html : escapeHtml(String(cell));

export function table(titles: string[], rows: Cell[][]): string {
  const row = (tag: string, cells: Cell[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${asHtml(cell)}</${tag}>`).join("")}</tr>`;
  return rows.length
    ? `<table>${[row("th", titles), ...rows.map((cells) => row("td", cells))].join("\n")}</table>`
    : "<p>None.</p>";
}

export const list = (lines: string[]): string =>
  lines.length ? `<ul>${lines.map((line) => `<li>${escapeHtml(line)}</li>`).join("\n")}</ul>` : "";

/** A bar from 0 to 1, and what it says. */
export const meter = (share: number, text = `${Math.round(100 * share)} %`): Cell => ({
  html: `<meter value="${share.toFixed(2)}"></meter>&nbsp;${escapeHtml(text).replaceAll(" ", "&nbsp;")}`,
});
