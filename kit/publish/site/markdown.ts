import katexPlugin from "@vscode/markdown-it-katex";
import highlighter from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import katex from "katex";
import MarkdownIt from "markdown-it";
import { InputError } from "../../../lib/core/errors.js";
import { escapeHtml, messageOf } from "../../system/text.js";

highlighter.registerLanguage("typescript", typescript);

export const highlighted = (code: string): string =>
  `<pre class="code" tabindex="0"><code>${highlighter.highlight(code, { language: "typescript" }).value}</code></pre>`;

export interface Heading {
  level: number;
  id: string;
  text: string;
}

/** Renders the Markdown of one page. HTML in it stays text. */
export class PageMarkdown {
  readonly headings: Heading[] = [];
  private readonly parser = new MarkdownIt({
    highlight: (code, language) =>
      /^(ts|typescript)$/.test(language) ? highlighted(code.trimEnd()) : "",
  }).use(katexPlugin.default);

  /** `relink` gives an address on the site for a link, or undefined if its target is not there. */
  constructor(name: string, relink: (href: string) => string | undefined) {
    const { rules } = this.parser.renderer;
    const typeset = (latex: string, displayMode: boolean): string => {
      try {
        return katex.renderToString(latex, { displayMode, strict: false });
      } catch (error) {
        throw new InputError(
          `A formula in ${name} cannot be typeset: ${latex}\n${messageOf(error)}`,
        );
      }
    };
    rules.math_inline = (tokens, n) => typeset(tokens[n].content, false);
    rules.math_block = rules.math_inline_block = (tokens, n) => typeset(tokens[n].content, true);
    rules.heading_open = (tokens, n) => {
      const text = tokens[n + 1].content.replace(/[`$]/g, "");
      return `<${tokens[n].tag} id="${this.addHeading(Number(tokens[n].tag[1]), text)}">`;
    };
    rules.link_open = (tokens, n) => {
      const href = String(tokens[n].attrGet("href"));
      const target = /^(https?:|mailto:|#)/.test(href) ? href : relink(href);
      return target === undefined ? "<a>" : `<a href="${escapeHtml(target)}">`;
    };
    rules.image = (tokens, n) => escapeHtml(tokens[n].content); // so that no page asks another server for anything
  }

  /** Returns its id, which is the one that GitHub would give it. */
  addHeading(level: number, text: string): string {
    const slug = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let id = slug;
    for (let n = 1; this.headings.some((heading) => heading.id === id); n++) id = `${slug}-${n}`;
    this.headings.push({ level, id, text });
    return id;
  }

  render(text: string): string {
    return this.parser.render(text);
  }
}
