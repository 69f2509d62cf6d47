import { SimulationError } from "./errors.js";
import { hostProgress } from "./progress.js";
import { Validator } from "./validate.js";

export interface SteadyStateOptions {
  /** The share of the velocity field that may still be to come. Default 10⁻⁴. */
  tolerance?: number;
  /** It gives up after so many steps. Default 500,000. */
  steps?: number;
}

/** So many checks without a new least change, and the flow is not settling. */
const PATIENCE = 100;

/**
 * Calls `advance` until the velocities stop changing. Near a steady state the change from one check
 * to the next falls by a steady factor r, so the change still to come is the last one over 1 − r.
 */
export function runUntilSteady(
  flow: { advance(): void; velocities(): Float64Array },
  stepsPerCheck: number,
  options: SteadyStateOptions = {},
): void {
  const check = new Validator("runToSteadyState");
  check.options(options, ["tolerance", "steps"]);
  const tolerance = check.positive("tolerance", options.tolerance ?? 1e-4);
  const steps = check.integer("steps", options.steps ?? 500_000, 1);
  const onProgress = hostProgress();
  const norm = (values: Float64Array): number =>
    Math.sqrt(values.reduce((sum, x) => sum + x * x, 0));
  const changes: number[] = [];
  let before = flow.velocities();
  let largest = norm(before);
  let [least, leastAt, progress, done] = [Infinity, 0, 0, 0];
  while (done < steps && changes.length - leastAt < PATIENCE) {
    for (let n = 0; n < stepsPerCheck; n++, done++) {
      flow.advance();
      onProgress?.(progress);
    }
    const now = flow.velocities();
    largest = Math.max(largest, norm(now)); // a flow that dies away has only its past to compare with
    const change = norm(now.map((u, n) => u - before[n]));
    const size = Math.max(norm(now), tolerance * largest);
    before = now;
    if (change < least) [least, leastAt] = [change, changes.length];
    changes.push(change);
    if (changes.length < 2) continue;
    if (Math.max(...changes.slice(-2)) <= Math.max(1e-13 * largest, 1e-15 * Math.sqrt(now.length)))
      return;
    if (changes.length < 6) continue;

    // Over several checks, so that an oscillation that passes through zero does not count as rest.
    const [earlier, later] = [changes.slice(-6, -3), changes.slice(-3)].map((some) =>
      Math.max(...some),
    );
    const remaining = later / (1 - Math.cbrt(later / earlier)) / size;
    if (later >= earlier) continue;
    if (remaining < tolerance) return;
    progress = Math.max(progress, Math.min(0.99, Math.log(remaining) / Math.log(tolerance)));
  }
  throw new SimulationError(
    `The flow is still changing after ${done} steps. If it sheds vortices or keeps speeding up, it ` +
      'has no steady state: use run. Otherwise allow more "steps", or a larger "tolerance".',
  );
}
