import { call, expectClose, expectThat, type HiddenChecks } from "statphys/grading";
import { tryExact } from "../../exercises/13-inelastic-collisions/bounce-heights.check.js";
import type * as Answer from "./bounce-heights.js";

interface Film {
  e: number;
  count: number;
  /** The gap below the ball when it is dropped. */
  first?: number;
  radius: number;
}

function heightsOf({ e, count, first = 1, radius }: Film, noise = (): number => 0): number[] {
  return Array.from({ length: count }, (_, n) => radius + first * e ** (2 * n) * (1 + noise()));
}

const EXACT_FILMS: Film[] = [
  { e: 1, count: 5, radius: 0.02 },
  { e: 0.99, count: 300, radius: 0.1 },
  { e: 0.6, count: 20, radius: 0.02 },
  { e: 0.3, count: 4, radius: 0.5 },
  { e: 0.02, count: 2, radius: 0.02 },
  { e: 0.8, count: 6, radius: 0 },
  { e: 0.7, count: 6, first: 0.01, radius: 50 },
  { e: 0.9, count: 6, first: 1e-9, radius: 1e-10 },
  { e: 0.8, count: 6, first: 1e10, radius: 1e9 },
];

export default {
  "is exact for exact heights"(answer, random): void {
    tryExact(answer, random, 30);
    for (const film of EXACT_FILMS) {
      const [heights, { e, radius }] = [heightsOf(film), film];
      expectClose({
        input: call("restitution", heights, radius),
        expected: e,
        actual: answer.restitution([...heights], radius),
        tolerance: 0.003 * e,
      });
    }
  },
  "averages out the noise"(answer, random): void {
    // At the one end the last bounces are tiny, and at the other the noise makes some higher than the last.
    for (const e of [0.55, 0.998]) {
      const misses = Array.from({ length: 50 }, () => {
        const heights = heightsOf({ e, count: 20, radius: 0.02 }, () => 0.02 * random.normal());
        return answer.restitution(heights, 0.02) / e - 1;
      });
      const scatter = Math.hypot(...misses) / Math.sqrt(misses.length);
      // A scatter of 0.003 comes out above 0.0045 less than once in 10⁶ times.
      expectThat(scatter < 0.0045, {
        input: `the relative error of restitution, as a root mean square over 50 noisy films with e = ${e}`,
        expected: "about 0.003 at most",
        actual: scatter,
      });
    }
  },
} satisfies HiddenChecks<typeof Answer>;
