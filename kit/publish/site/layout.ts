import { escapeHtml } from "../../system/text.js";
import type { Heading } from "./markdown.js";

/** All pages lie in one folder and name everything relative to it, so the site works under any path. */
export interface Page {
  file: string;
  title: string;
  /** A line for the table of contents, as HTML. */
  summary?: string;
  headings: Heading[];
  body: string;
}

const COURSE_TITLE = "Computational statistical physics";

export const linkTo = ({ file, title }: Page, attributes = ""): string =>
  `<a href="${file}"${attributes}>${escapeHtml(title)}</a>`;

function contentsOf({ headings }: Page): string {
  const links = headings
    .filter(({ level }) => level === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${escapeHtml(text)}</a></li>`);
  return links.length > 2
    ? `<details class="contents"><summary>On this page</summary><ul>${links.join("")}</ul></details>`
    : "";
}

export function htmlOf(page: Page, previous?: Page, next?: Page): string {
  const steps = [
    previous ? `<span>← ${linkTo(previous, ' rel="prev"')}</span>` : "<span></span>",
    next ? `<span>${linkTo(next, ' rel="next"')} →</span>` : "",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(page.title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="assets/katex.css">
<link rel="stylesheet" href="assets/site.css">
<script defer src="assets/site.js"></script>
</head>
<body>
<header><nav><a href="index.html">Contents</a> <a href="api.html">API reference</a></nav></header>
<main>
${page.body.replace("</h1>", () => `</h1>${contentsOf(page)}`)}
</main>
<footer><nav aria-label="Previous and next">${steps.join("")}</nav></footer>
</body>
</html>
`;
}

export function contentsPage(groups: Record<string, Page[]>): Page {
  const sections = Object.entries(groups).map(
    ([title, pages]) =>
      `<h2>${title}</h2><ul class="pages">${pages.map((page) => `<li>${linkTo(page)} ${page.summary ?? ""}</li>`).join("\n")}</ul>`,
  );
  const opening =
    "<p>Each lecture is a notebook, shown here with its results. The plots and the live panels work in your browser. To change the code and do the exercises, get the course folder from your instructor.</p>";
  return {
    file: "index.html",
    title: COURSE_TITLE,
    headings: [],
    body: `<h1>${COURSE_TITLE}</h1>${opening}${sections.join("\n")}`,
  };
}
