import type { Validator } from "./validate.js";
import { Warnings, type WarningListener } from "./warnings.js";

/** After so many milliseconds without it, a warning is news again, as when a cell is run anew. */
const PAUSE = 2000;

/** When each kind last came up. It has no part in any result. */
const lastSeen = new Map<string, number>();

/**
 * The warnings of a function that may be called in a loop, or for every frame of a panel. The console
 * hears each kind once for as long as it keeps coming. The user's own listener hears of every call.
 */
export function loopWarner(
  check: Validator,
  listener?: WarningListener,
): (kind: string, message: string) => void {
  const warnings = new Warnings(check, listener);
  return (kind, message) => {
    if (listener || !isRepeat(kind)) warnings.give(kind, message);
  };
}

function isRepeat(kind: string): boolean {
  const now = Date.now();
  for (const [other, time] of lastSeen) if (now - time > PAUSE) lastSeen.delete(other);
  const isKnown = lastSeen.has(kind);
  lastSeen.set(kind, now);
  return isKnown;
}
