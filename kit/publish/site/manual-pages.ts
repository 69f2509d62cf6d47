import { readFileSync } from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../../system/node/paths.js";
import type { Page } from "./layout.js";
import { PageMarkdown } from "./markdown.js";

/** The pages for students. Those for instructors show a solution, and stay off the site. */
const NAMES = [
  "students",
  "library",
  "conventions",
  "molecular-dynamics",
  "hard-spheres",
  "contact-dynamics",
  "fluids",
  "dsmc",
  "particle-files",
  "validation",
  "performance",
];

export function manualPages(): Page[] {
  return NAMES.map((name) => {
    const markdown = new PageMarkdown(name, (href) => {
      const [, target, anchor = ""] = /^([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
      return NAMES.includes(target) ? `manual-${target}.html${anchor}` : undefined;
    });
    const body = markdown.render(
      readFileSync(path.join(PACKAGE_ROOT, "docs", `${name}.md`), "utf8"),
    );
    return {
      file: `manual-${name}.html`,
      title: markdown.headings[0].text,
      headings: markdown.headings,
      body,
    };
  });
}
