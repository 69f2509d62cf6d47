import type { Frame } from "../../core/frame.js";
import type { Validator } from "../../core/validate.js";

/** Checks that these are at least `least` states of one system, and returns those with atoms. */
export function filledFrames(check: Validator, frames: readonly Frame[], least: number): Frame[] {
  const areFrames = Array.isArray(frames) && frames.every((frame: Frame) => frame?.positions);
  check.expect(areFrames, "frames", frames, 'those of run({ record: ["frames"] }) or readFrames');
  frames.forEach(({ positions, count }, n) => {
    const wanted = count * frames[0].dimension;
    check.exactly(
      `frames[${n}].positions`,
      positions,
      wanted,
      "as many for each particle as in the first",
    );
  });
  if (frames.length < least) {
    check.fail(`it needs at least ${least} frames, but has ${frames.length}. Record more.`);
  }
  const filled = frames.filter(({ count }) => count >= 2);
  if (filled.length < least)
    check.fail(`it needs two or more particles in ${least} or more frames.`);
  return filled;
}
