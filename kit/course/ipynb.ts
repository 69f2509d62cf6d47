// The notebook file format, version 4: https://nbformat.readthedocs.io
import { InputError } from "../../lib/core/errors.js";
import { isObject, sortKeys } from "../system/json.js";
import { decodeText, messageOf } from "../system/text.js";

export const KERNEL_NAME = "statphys";

/** What a notebook's metadata says about its kernel. */
export const KERNELSPEC = {
  name: KERNEL_NAME,
  display_name: "TypeScript (statphys)",
  language: "typescript",
} as const;

export interface Output {
  output_type: string;
  data?: Record<string, unknown>;
  [field: string]: unknown;
}

export interface Cell {
  cell_type: string;
  id?: string;
  metadata: Record<string, unknown>;
  source: string | string[];
  outputs?: Output[];
  attachments?: Record<string, unknown>;
  execution_count?: number | null;
}

export interface Notebook {
  cells: Cell[];
  metadata: Record<string, unknown>;
  nbformat: number;
  nbformat_minor: number;
}

export function emptyNotebook(): Notebook {
  return { cells: [], metadata: { kernelspec: KERNELSPEC }, nbformat: 4, nbformat_minor: 5 };
}

export function sourceOf(cell: Cell): string {
  return [cell.source].flat().join("");
}

/** Writing a notebook takes a call for each level. */
const MOST_LEVELS = 500;

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((each) => isDeeperThan(levels - 1, each));
}

/** A file may hold any text as a list of lines, but the page takes outputs and attachments in one piece. */
function joinLines({ outputs = [], attachments }: Cell): void {
  const joined = (value: unknown): unknown =>
    Array.isArray(value) && value.every((line) => typeof line === "string")
      ? value.join("")
      : value;
  for (const output of outputs) if ("text" in output) output.text = joined(output.text);
  const bundles = [...outputs.map(({ data }) => data), ...Object.values(attachments ?? {})];
  for (const bundle of bundles.filter(isObject)) {
    for (const type of Object.keys(bundle))
      if (!/^application\/(.*\+)?json$/.test(type)) bundle[type] = joined(bundle[type]);
  }
}

/** Checks the parts of a notebook that we rely on, and joins the lines of its outputs. `name` is for the message. */
export function asNotebook(value: unknown, name: string): Notebook {
  const refuse = (cause: string): never => {
    throw new InputError(`${name} is not a notebook that can be read: ${cause}`);
  };
  if (!isObject(value) || value.nbformat === undefined)
    return refuse('it has no "nbformat". Is it some other JSON file?');
  if (isDeeperThan(MOST_LEVELS, value))
    refuse(
      `it is nested more than ${MOST_LEVELS} deep. Clear its outputs, or restore an earlier copy.`,
    );
  if (value.nbformat !== 4) {
    refuse(
      `its format is version ${JSON.stringify(value.nbformat)}. Save it as version 4 with Jupyter.`,
    );
  }
  if (!Array.isArray(value.cells))
    return refuse('it has no list of "cells". Restore an earlier copy.');
  for (const [index, cell] of (value.cells as unknown[]).entries()) {
    const isCell =
      isObject(cell) &&
      typeof cell.cell_type === "string" &&
      [cell.source].flat().every((line) => typeof line === "string") &&
      (cell.outputs === undefined || (Array.isArray(cell.outputs) && cell.outputs.every(isObject)));
    if (!isCell)
      return refuse(
        `cell ${index + 1} has a malformed "cell_type", "source" or "outputs". Mend it in a text editor.`,
      );
    if (!isObject(cell.metadata)) cell.metadata = {};
    joinLines(cell as unknown as Cell);
  }
  if (!isObject(value.metadata)) value.metadata = {};
  return value as unknown as Notebook;
}

export function parseNotebook(bytes: Uint8Array, name: string): Notebook {
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes, { strict: true }));
  } catch (error) {
    const advice =
      error instanceof SyntaxError
        ? "Look in a text editor for a cut-off end or a merge conflict, or restore an earlier copy."
        : "Save it as UTF-8.";
    throw new InputError(
      `${name} is not a notebook that can be read: ${messageOf(error)}. ${advice}`,
    );
  }
  return asNotebook(value, name);
}

/** A notebook laid out as Jupyter does it, with sorted keys and a line of source per line. */
export function serializeNotebook(notebook: Notebook): string {
  const cells = notebook.cells.map((cell) => ({
    ...cell,
    source: sourceOf(cell).match(/[^\n]*\n|[^\n]+/g) ?? [],
  }));
  return JSON.stringify({ ...notebook, cells }, sortKeys, 1) + "\n";
}

/** A copy with no outputs, in format 4.5, where each cell has an id of its own. */
export function withoutOutputs(notebook: Notebook): Notebook {
  const taken = new Set<string>();
  const cells = notebook.cells.map((cell, index): Cell => {
    let id = /^[\w-]{1,64}$/.test(cell.id ?? "") ? String(cell.id) : `cell-${index + 1}`;
    for (let n = index + 1; taken.has(id); n++) id = `cell-${n}`;
    taken.add(id);
    const metadata = { ...cell.metadata, trusted: undefined, execution: undefined };
    const cleared = cell.cell_type === "code" ? { outputs: [], execution_count: null } : {};
    return { ...cell, id, metadata, ...cleared };
  });
  return { ...notebook, cells, nbformat_minor: 5 };
}
