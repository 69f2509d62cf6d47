import type { Frame } from "../../core/frame.js";
import type { Validator } from "../../core/validate.js";
import type { WarningListener } from "../../core/warnings.js";
import { filledFrames } from "./frames.js";

/** Frames and their times, as `run({ every, record: ["frames"] })` returns them. */
export interface Trajectory {
  readonly time: ArrayLike<number>;
  readonly frames: readonly Frame[];
}

/** A trajectory whose times rise, and in all of whose frames particle i is the same one. */
export function followParticles(
  check: Validator,
  given: Trajectory | readonly Frame[],
  warn: WarningListener,
): Trajectory {
  const trajectory = isList(given) ? withOwnTimes(check, given) : given;
  const wanted = 'the result of run({ record: ["frames"] }), or { time, frames }';
  check.expect(trajectory?.frames !== undefined, "the first argument", given, wanted);
  const filled = new Set(filledFrames(check, trajectory.frames, 2));
  check.exactly("time", trajectory.time, trajectory.frames.length, "one for each frame");

  const time: number[] = [];
  const frames: Frame[] = [];
  for (const [n, frame] of trajectory.frames.entries()) {
    if (!filled.has(frame)) continue;
    const [now, before = -Infinity] = [trajectory.time[n], time.at(-1)];
    // Where one run of LAMMPS ends and the next begins, both may write the same step.
    if (now === before && frame.step !== undefined && frame.step === frames.at(-1)?.step) continue;
    if (now <= before) {
      check.fail(
        `the times must rise, but go from ${before} to ${now} at frames[${n}]. Measure each run on its own.`,
      );
    }
    time.push(now);
    frames.push(frame);
  }
  if (frames.length < 2) check.fail("it needs frames at two or more times. Record more.");
  return { time, frames: sameParticles(check, frames, warn) };
}

function isList(given: Trajectory | readonly Frame[]): given is readonly Frame[] {
  return Array.isArray(given);
}

function withOwnTimes(check: Validator, frames: readonly Frame[]): Trajectory {
  const time = frames.flatMap((frame) => frame?.time ?? []);
  if (time.length === frames.length) return { time, frames };
  return check.fail(
    'these frames have no times. Give the result of run({ record: ["frames"] }), or for a file ' +
      "{ time: frames.map((frame) => frame.step * dt), frames }.",
  );
}

/** Matches the particles by their ids, or else trusts their order as far as it can be trusted. */
function sameParticles(check: Validator, frames: Frame[], warn: WarningListener): Frame[] {
  const [first] = frames;
  const hasIds = ({ ids, count }: Frame): boolean =>
    ids?.length === count && new Set(ids).size === count;
  const isAlike = <T>(a: readonly T[] = [], b: readonly T[] = []): boolean =>
    a.length === b.length && a.every((entry, i) => entry === b[i]);

  if (frames.some(({ ids }) => !isAlike(ids, first.ids)) && frames.every(hasIds)) {
    return commonParticles(check, frames, warn);
  }
  const other = frames.find(({ count }) => count !== first.count);
  if (other) {
    check.fail(
      `one frame has ${first.count} particles and another ${other.count}, and no ids tell which are ` +
        "the same. Write the file with a column id, or measure a part in which none come or go.",
    );
  }
  if (frames.some(({ unordered }) => unordered)) {
    warn(
      "the dump has no column id, and LAMMPS changes the order of its atoms as it runs, so this is " +
        'wrong unless it was written with "dump_modify sort id". Dump the id too.',
    );
  } else if (!hasIds(first) && frames.some(({ species }) => !isAlike(species, first.species))) {
    warn(
      "the order of the species changes between frames, so the particles seem to change places. " +
        "Write the file sorted, or with a column id.",
    );
  }
  return frames;
}

/** The frames with only those particles that are in all of them, in the order of the first. */
function commonParticles(check: Validator, frames: Frame[], warn: WarningListener): Frame[] {
  const appearances = new Map<number, number>();
  for (const { ids = [] } of frames) {
    for (const id of ids) appearances.set(id, (appearances.get(id) ?? 0) + 1);
  }
  const kept = [...appearances.keys()].filter((id) => appearances.get(id) === frames.length);
  const cause = `only ${kept.length} of the ${appearances.size} particles are in all frames`;
  const mend = "Measure a part in which none come or go.";
  if (kept.length < 2) check.fail(`${cause}. ${mend}`);
  if (kept.length < appearances.size) warn(`${cause}, and the others are left out. ${mend}`);

  return frames.map((frame) => {
    const { dimension, ids = [], positions, velocities, masses } = frame;
    const places = new Map(ids.map((id, i) => [id, i]));
    const order = kept.map((id) => places.get(id) ?? 0);
    const pick = (flat: Float64Array, size: number): Float64Array =>
      new Float64Array(size * kept.length).map(
        (_, n) => flat[size * order[Math.floor(n / size)] + (n % size)],
      );
    return {
      ...frame,
      count: kept.length,
      positions: pick(positions, dimension),
      velocities: pick(velocities, dimension),
      masses: pick(masses, 1),
    };
  });
}
