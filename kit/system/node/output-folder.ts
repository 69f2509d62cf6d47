import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { digest, digestOfFile, nameBeside, save } from "./files.js";
import { isInside } from "./paths.js";
import { Store } from "./store.js";

/** A folder of results. It remembers what we wrote, so that what anyone else wrote is never lost. */
export class OutputFolder {
  private readonly ledger: Store<string>;
  private readonly fresh = new Set<string>();

  constructor(
    readonly root: string,
    purpose: string,
  ) {
    this.ledger = new Store(this.stateFile(`${purpose}.json`));
  }

  /** Where the command keeps its own notes. */
  stateFile(name: string): string {
    return path.join(this.root, ".statphys", name);
  }

  /** Whether a file is there, just as we wrote it. */
  isOurs(name: string, ledger = this.ledger.read()): boolean {
    return ledger.has(name) && ledger.get(name) === digestOfFile(path.join(this.root, name));
  }

  write(files: Record<string, string | Buffer>): void {
    this.ledger.update((ledger) => {
      for (const [name, content] of Object.entries(files)) {
        const file = path.join(this.root, name);
        if (
          existsSync(file) &&
          !this.isOurs(name, ledger) &&
          digestOfFile(file) !== digest(content)
        ) {
          const aside = nameBeside(file, "yours");
          renameSync(file, aside);
          console.log(`${file} had changes of yours. They are kept in ${aside}.`);
        }
        save(file, content);
        ledger.set(name, digest(content));
        this.fresh.add(name);
      }
    });
  }

  /** Removes what an earlier run wrote and this one did not. */
  removeStale(): void {
    this.remove([...this.ledger.read().keys()].filter((name) => !this.fresh.has(name)));
  }

  /** Those that someone has changed stay. */
  remove(names: string[]): void {
    this.ledger.update((ledger) => {
      for (const name of names) {
        const file = path.join(this.root, name);
        if (isInside(this.root, file) && this.isOurs(name, ledger)) rmSync(file);
        ledger.delete(name);
      }
    });
  }
}
