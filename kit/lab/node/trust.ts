import { createHash } from "node:crypto";
import path from "node:path";
import type { Cell, Notebook } from "../../course/ipynb.js";
import { sortKeys } from "../../system/json.js";
import { Store } from "../../system/node/store.js";

const MOST_REMEMBERED = 5000;

function fingerprint(cell: Cell): string {
  return createHash("sha256").update(JSON.stringify(cell.outputs, sortKeys)).digest("hex");
}

/**
 * An output can hold scripts, so the page runs only those that this user's own kernel has made.
 * Their fingerprints are kept outside the notebook; a `trusted` mark in a file counts for nothing.
 */
export class Trust {
  private readonly store: Store<true>;

  constructor(userFolder: string) {
    this.store = new Store(path.join(userFolder, "trusted-outputs.json"));
  }

  /** On opening: marks the cells that the page may trust. */
  mark(notebook: Notebook): void {
    const known = this.store.read();
    for (const cell of notebook.cells) {
      delete cell.metadata.trusted;
      if (cell.cell_type !== "code") continue;
      cell.metadata.trusted = !cell.outputs?.length || known.has(fingerprint(cell));
    }
  }

  /** On saving: remembers the outputs that the page trusted, and takes the marks off. */
  remember(notebook: Notebook): void {
    const trusted = notebook.cells.filter(
      (cell) => cell.metadata.trusted === true && cell.outputs?.length,
    );
    for (const cell of notebook.cells) delete cell.metadata.trusted;
    if (trusted.length === 0) return;
    try {
      this.store.update((known) => {
        for (const print of trusted.map(fingerprint)) {
          known.delete(print);
          known.set(print, true);
        }
        for (const old of [...known.keys()].slice(0, -MOST_REMEMBERED)) known.delete(old);
      });
    } catch (error) {
      // Lost trust costs a rerun; it must not cost the save.
      console.error(`Could not remember which outputs are trusted: ${String(error)}`);
    }
  }
}
