import type { ProgressListener } from "../../lib/core/progress.js";
import { Validator } from "../../lib/core/validate.js";
import { escapeHtml } from "../text.js";
import { updatingDisplay } from "./display.js";

const REDRAW_SECONDS = 0.2;

/**
 * A progress bar: call the result with the share that is done, from 0 to 1, as often as you like.
 * It appears once `delay` seconds have passed. A simulation's `run` gets one without asking.
 */
export function progressBar(label: string, options: { delay?: number } = {}): ProgressListener {
  const check = new Validator("progressBar");
  check.text("the label", label);
  check.options(options, ["delay"]);
  let due = check.nonNegative("delay", options.delay ?? 0);
  const start = performance.now();
  let draw: ReturnType<typeof updatingDisplay> | undefined;
  return (fraction) => {
    const seconds = (performance.now() - start) / 1000;
    const isDone = fraction >= 1;
    if (seconds < due && !(isDone && draw)) return;
    due = seconds + REDRAW_SECONDS;
    const percent = Math.floor(100 * Math.min(1, check.nonNegative("the share done", fraction)));
    const left = fraction > 0 ? `, ${Math.ceil(seconds / fraction - seconds)} s to go` : "";
    const status = isDone ? `done in ${seconds.toFixed(1)} s` : `${percent} %${left}`;
    draw ??= updatingDisplay();
    draw({
      "text/plain": `${label}: ${status}`,
      "text/html": `<progress max="100" value="${percent}"></progress> ${escapeHtml(label)}: ${status}`,
    });
  };
}
