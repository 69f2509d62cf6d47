import type { ProgressListener } from "../../lib/core/progress.js";
import { Validator } from "../../lib/core/validate.js";
import { escapeHtml } from "../system/text.js";
import { updatingDisplay, type Bundle } from "./display.js";

export const REDRAW_SECONDS = 0.2;

export const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** A bar with a label, and after it how much is left, judged from the `seconds` spent so far. */
export function bar(label: string, fraction: number, seconds: number): Bundle {
  const percent = Math.floor(100 * Math.min(1, fraction));
  const left = fraction > 0 ? `, ${Math.ceil(seconds / fraction - seconds)} s to go` : "";
  const text = `${label}: ${fraction >= 1 ? `done in ${seconds.toFixed(1)} s` : `${percent} %${left}`}`;
  return {
    "text/plain": text,
    "text/html": `<progress max="100" value="${percent}" style="vertical-align:middle"></progress> ${escapeHtml(text)}`,
  };
}

/**
 * A progress bar for a loop of your own: call the result with the share that is done, from 0 to 1,
 * as often as you like. A simulation's `run` gets a bar without asking.
 */
export function progressBar(label: string): ProgressListener {
  const check = new Validator("progressBar");
  check.text("the label", label);
  const [start, draw] = [performance.now(), updatingDisplay()];
  let due = 0;
  draw(bar(label, 0, 0));
  return (fraction) => {
    const seconds = secondsSince(start);
    if (seconds < due && fraction < 1) return;
    due = seconds + REDRAW_SECONDS;
    draw(bar(label, check.nonNegative("the share done", fraction), seconds));
  };
}
