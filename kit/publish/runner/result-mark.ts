// `statphys run` may replace its own earlier result, but not one that someone has since worked in.
import { createHash } from "node:crypto";
import { parseNotebook, sourceOf, type Notebook } from "../../course/ipynb.js";

const VERSION = 1;

function digest({ cells }: Notebook): string {
  return createHash("sha256")
    .update(JSON.stringify(cells.map(sourceOf)))
    .digest("hex");
}

export function markAsResult(notebook: Notebook): Notebook {
  return {
    ...notebook,
    metadata: {
      ...notebook.metadata,
      statphys_run: { version: VERSION, sources: digest(notebook) },
    },
  };
}

export function isUntouchedResult(bytes: Uint8Array): boolean {
  try {
    const notebook = parseNotebook(bytes, "the earlier result");
    return (
      (notebook.metadata.statphys_run as { sources?: string } | undefined)?.sources ===
      digest(notebook)
    );
  } catch {
    return false;
  }
}
