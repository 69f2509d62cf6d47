// What we have written into a gradebook, so that the next export tells our cells from those set by hand.
import { existsSync } from "node:fs";
import type { Points } from "../../checker/results.js";
import type { OutputFolder } from "../../system/node/output-folder.js";
import { Store } from "../../system/node/store.js";
import { earlierTotals } from "../reports/grades-csv.js";

export interface Written {
  grade: number;
  comment: string;
}

export class Ledger {
  private readonly store: Store<Written[]>;
  private readonly entries: Map<string, Written[]>;
  private readonly lastRun = new Map<string, Points>();

  constructor(folder: OutputFolder) {
    const file = folder.stateFile("gradebook.json");
    this.store = new Store(file);
    this.entries = this.store.read();
    // The first release kept no ledger, but its table tells what it wrote.
    if (!existsSync(file) && folder.isOurs("gradebook.csv")) this.lastRun = earlierTotals(folder);
  }

  /** The oldest first. Any of them may be the one that was imported. */
  of(key: string): Written[] {
    return this.entries.get(key) ?? [];
  }

  /** A student's points in a run that kept no ledger. */
  earlierPoints(label: string): Points | undefined {
    return this.lastRun.get(label);
  }

  /** Once an export has `shown` one of our grades, the older ones cannot come back but by hand. */
  add(key: string, written: Written, shown: number): void {
    const earlier = this.of(key);
    const kept = earlier.slice(
      Math.max(
        0,
        earlier.findIndex(({ grade }) => grade === shown),
      ),
    );
    this.entries.set(key, [
      ...kept.filter((each) => JSON.stringify(each) !== JSON.stringify(written)),
      written,
    ]);
  }

  save(): void {
    this.store.update((entries) =>
      this.entries.forEach((written, key) => entries.set(key, written)),
    );
  }
}
