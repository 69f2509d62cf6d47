import type { Particles } from "../../core/state.js";
import type { Validator } from "../../core/validate.js";

/** Checks that these are at least `least` states of one periodic system. */
export function checkFrames(check: Validator, frames: readonly Particles[], least: number): void {
  const areFrames = Array.isArray(frames) && frames.every((frame: Particles) => frame?.positions);
  check.expect(areFrames, "frames", frames, 'those of run({ record: ["frames"] }) or readFrames');
  if (frames.length < least) {
    check.fail(`it needs at least ${least} frames, but has ${frames.length}. Record more.`);
  }
  const { count, dimension } = frames[0];
  frames.forEach((frame, n) => {
    check.exactly(`frames[${n}].positions`, frame.positions, count * dimension, "as in the first");
  });
  if (count < 2) check.fail("it needs two or more particles.");
}
