import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { ExerciseResult } from "../../checker/results.js";
import { digest } from "../../system/node/files.js";

const VERSION = 1;

/** Results by a key, written down one at a time, so that a run that is killed loses none of them. */
export class Journal {
  private readonly results = new Map<string, Promise<ExerciseResult>>();
  private readonly unused = new Set<string>();
  /** How many results of an earlier run have been used. */
  resumed = 0;

  /** Results of another `setting` are of no use. */
  constructor(
    private readonly file: string,
    private readonly setting: string,
  ) {
    mkdirSync(path.dirname(file), { recursive: true });
    for (const line of existsSync(file) ? readFileSync(file, "utf8").split("\n") : []) {
      try {
        const { version, key, result } = JSON.parse(line) as {
          version: number;
          key: string;
          result: ExerciseResult;
        };
        if (version !== VERSION) continue;
        this.results.set(key, Promise.resolve(result));
        this.unused.add(key);
      } catch {
        // A line that was cut off is worked out again.
      }
    }
  }

  resultOf(subject: string, find: () => Promise<ExerciseResult>): Promise<ExerciseResult> {
    const key = digest(this.setting + subject);
    if (this.unused.delete(key)) this.resumed++;
    const result =
      this.results.get(key) ??
      find().then((found) => {
        appendFileSync(this.file, `\n${JSON.stringify({ version: VERSION, key, result: found })}`);
        return found;
      });
    this.results.set(key, result);
    return result;
  }
}
