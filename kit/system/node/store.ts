import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import path from "node:path";
import envPaths from "env-paths";
import writeFileAtomic from "write-file-atomic";
import { InputError } from "../../../lib/core/errors.js";
import { isObject } from "../json.js";
import { decodeText } from "../text.js";

const VERSION = 1;

/** Settings and trust belong to the user. In the course folder, they could come from elsewhere. */
export function userFolder(): string {
  return process.env.STATPHYS_HOME || envPaths("statphys", { suffix: "" }).data;
}

/** A small table in a JSON file, `{ version, entries }`, read afresh since labs may share it. */
export class Store<Value> {
  constructor(private readonly file: string) {
    this.read();
  }

  read(): Map<string, Value> {
    if (!existsSync(this.file)) return new Map();
    const { version, entries } = parse(readFileSync(this.file));
    if (typeof version === "number" && version > VERSION) {
      throw new InputError(
        `${this.file} was written by a newer statphys. Update the course, or move that file away.`,
      );
    }
    if (isObject(entries)) return new Map(Object.entries(entries as Record<string, Value>));
    const aside = `${this.file}.damaged-${Date.now()}`;
    renameSync(this.file, aside);
    console.error(
      `${this.file} could not be read. It is kept as ${aside}, and the defaults apply.`,
    );
    return new Map();
  }

  update(change: (entries: Map<string, Value>) => void): void {
    const entries = this.read();
    change(entries);
    mkdirSync(path.dirname(this.file), { recursive: true, mode: 0o700 });
    writeFileAtomic.sync(
      this.file,
      JSON.stringify({ version: VERSION, entries: Object.fromEntries(entries) }, null, 1),
    );
  }
}

function parse(bytes: Uint8Array): { version?: unknown; entries?: unknown } {
  try {
    return { ...(JSON.parse(decodeText(bytes, { strict: true })) as object) };
  } catch {
    return {};
  }
}

/** What a course folder remembers: the student's name and id, and where its updates come from. */
export function courseSettings(course: string): Store<string> {
  return new Store(path.join(course, ".statphys", "settings.json"));
}
