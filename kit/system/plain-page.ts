import { escapeHtml } from "./text.js";

const STYLE = `body{font:16px/1.45 system-ui,sans-serif;max-width:60rem;margin:2rem auto;padding:0 1rem;color:#222}
table{border-collapse:collapse;display:block;overflow-x:auto}
th,td{padding:.25rem .7rem;border-bottom:1px solid #ddd;text-align:left;vertical-align:top}
pre,li{overflow-wrap:anywhere}meter{width:6rem}
figure{display:inline-block;vertical-align:top;width:min(100%,29rem);margin:0 .5rem 1.5rem 0}img{width:100%}`;

/** A page that stands alone, and runs no script. `body` is HTML. */
export function plainPage(title: string, body: string): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="script-src 'none'"><link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<h1>${escapeHtml(title)}</h1>
${body}\n`;
}
