// A lecture with a chosen seed and effort, and the outputs that it gave the last time.
import { readFileSync } from "node:fs";
import path from "node:path";
import { digest, digestOfFolders, filesBelow, save } from "../../system/node/files.js";
import { parseNotebook, sourceOf, type Cell, type Notebook } from "../../course/ipynb.js";
import { built } from "../../system/node/paths.js";
import { executeNotebook, type Execution } from "./execute-notebook.js";

/** A lecture takes these from its lines `const seed = 1;` and `const effort = 1;`. */
export interface RunSettings {
  seed: number;
  effort: number;
}

const VERSION = 1;

let code: string | undefined;

/** Of all our own code that has a part in an output. */
const codeDigest = (): string =>
  (code ??= digestOfFolders(built(), ["wasm", "lib", "kit/notebook"]));

const codeCells = ({ cells }: Notebook): Cell[] =>
  cells.filter((cell) => cell.cell_type === "code");

export class LectureRun {
  readonly notebook: Notebook;
  /** The same key means the same outputs. Prose has no part in it. */
  readonly key: string;
  private readonly folder: string;
  private readonly cache: string;

  constructor(
    course: string,
    readonly lecture: string,
    { seed, effort }: RunSettings,
  ) {
    this.folder = path.join(course, "notebooks");
    const file = path.join(this.folder, `${lecture}.ipynb`);
    this.notebook = parseNotebook(readFileSync(file), file);
    for (const cell of codeCells(this.notebook)) {
      cell.source = sourceOf(cell)
        .replace(/^const seed = \d+;/m, `const seed = ${seed};`)
        .replace(/^const effort = 1;/m, `const effort = ${effort};`);
    }
    const isOthersPanel = (name: string): boolean =>
      /^panels\/\d\d-/.test(name) && name !== `panels/${lecture}.ts`;
    const data = filesBelow(this.folder).filter(
      (name) => !name.endsWith(".ipynb") && !isOthersPanel(name),
    );
    const cells = codeCells(this.notebook).map(({ source, metadata }) => [source, metadata.tags]);
    this.key = digest(JSON.stringify([codeDigest(), digestOfFolders(this.folder, data), cells]));
    this.cache = path.join(course, ".statphys", "runs", `${lecture}-${seed}-${effort}.json`);
  }

  /** Runs it, unless its outputs are known. */
  async execute(timeout: number): Promise<Pick<Execution, "notebook" | "failure">> {
    const known = this.recall();
    if (known) return { notebook: known };
    const execution = await executeNotebook(this.notebook, this.folder, timeout);
    if (!execution.failure) this.remember(execution.notebook);
    return execution;
  }

  remember(executed: Notebook): void {
    const outputs = codeCells(executed).map((cell) => cell.outputs);
    save(this.cache, JSON.stringify({ version: VERSION, key: this.key, outputs }));
  }

  private recall(): Notebook | undefined {
    try {
      const { version, key, outputs } = JSON.parse(readFileSync(this.cache, "utf8")) as {
        version: number;
        key: string;
        outputs: Cell["outputs"][];
      };
      if (version !== VERSION || key !== this.key) return undefined;
      const notebook = structuredClone(this.notebook);
      codeCells(notebook).forEach((cell, n) => (cell.outputs = outputs[n]));
      return notebook;
    } catch {
      return undefined; // none yet, or damaged
    }
  }
}
