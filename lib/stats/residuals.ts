import { incompleteGamma } from "../core/special-functions.js";
import { chanceCorrelation, neighbourCorrelation } from "./correlation.js";

/** Independent points show such waves about once in a thousand fits. */
const DEVIATIONS = 3;
/** A smaller correlation between neighbours changes the error by under a fifth. */
const HARMLESS = 0.2;
const UNLIKELY = 1e-5;

const MEND =
  "Fit each of several independent runs, or parts of a long one, and hand their slopes to estimate.";

/**
 * Why the errors of a fitted line cannot be trusted, if its residuals show it. They come in the
 * order of x, and in units of their errors if the points have any.
 */
export function doubtAbout(residuals: readonly number[], haveErrors: boolean): string | undefined {
  const count = residuals.length;
  if (count < 3) return undefined;
  // The line itself has taken 1/n from the correlation.
  const limit = Math.max(HARMLESS, chanceCorrelation(count, DEVIATIONS) - 1 / count);
  if (neighbourCorrelation(residuals) > limit) {
    return (
      "neighbouring points lie on the same side of the line, so they are correlated or follow a " +
      `curve, and the errors of the fit are too small. ${MEND}`
    );
  }
  if (!haveErrors) return undefined;
  const chiSquared = residuals.reduce((sum, residual) => sum + residual ** 2, 0);
  const below = incompleteGamma((count - 2) / 2, chiSquared / 2);
  const found = `χ² is ${chiSquared.toPrecision(2)} where about ${count - 2} is due`;
  if (below < UNLIKELY) {
    return `${found}, so the points err alike or their errors are too large, and those of the fit are wrong. ${MEND}`;
  }
  if (below > 1 - UNLIKELY) {
    return `${found}, so the errors of the fit are too small. Check the errors of the points, or fit only where they follow a line.`;
  }
  return undefined;
}
