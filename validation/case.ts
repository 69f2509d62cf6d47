import type { Estimate } from "statphys/stats";

/** One number of ours beside what it should be. */
export interface Row {
  quantity: string;
  ours: number | Estimate;
  reference: number | Estimate;
  /** A known bias, allowed on top of four standard errors. */
  systematic?: number;
  /** Instead of those: the largest difference, noise included. */
  within?: number;
  /** Our error must be below this, or the comparison would show nothing. */
  largestError?: number;
  /** For a method that is known to be wrong, and has to show it. */
  differs?: boolean;
}

/** A comparison with a published or an exact result. */
export interface Case {
  /** Two digits. */
  lecture: string;
  title: string;
  source: string;
  /** Gives the rows, or the reason why it cannot run here. */
  run(seed: number): Row[] | { skipped: string };
}

/** How a case ended. A `failure` is the message of what it threw. */
export type Result = { rows: Row[] } | { skipped: string } | { failure: string };
