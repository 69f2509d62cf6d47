import type { Validator } from "./validate.js";

/** Told how far a run has come, from 0 to 1. It may throw, to stop the run between two steps. */
export type ProgressListener = (fraction: number) => void;

/**
 * A host such as the notebook kernel can put a `() => ProgressListener` on the global object under
 * this key. The library only reads it, so a run needs no option to get its progress bar.
 */
export const HOST_PROGRESS: symbol = Symbol.for("statphys.progress");

/** The user's own listener, or else the host's. */
export function chosenProgress(
  check: Validator,
  own?: ProgressListener,
): ProgressListener | undefined {
  if (own === undefined) return hostProgress();
  return check.expect(typeof own === "function", "onProgress", own, "a function (fraction) => …");
}

/** A fresh listener from the host, if there is one. */
export function hostProgress(): ProgressListener | undefined {
  const host = globalThis as unknown as Record<symbol, (() => ProgressListener) | undefined>;
  return host[HOST_PROGRESS]?.();
}
