import { wrap, type Particles } from "../../../../lib/core/index.js";
import { Validator } from "../../../../lib/core/validate.js";
import { PALETTE } from "../../../../lib/plot/theme.js";
import { escapeHtml } from "../../../system/text.js";
import { display } from "../../display.js";
import { discsOf, OUTLINE, sizeOf, type Movie } from "../movie.js";
import { scriptedHtml } from "../../node/scripted-html.js";

export interface AnimationOptions {
  /** The time of each frame, for the clock. */
  times?: ArrayLike<number>;
  /** A colour from 0 to 5 for particle i. */
  colour?: (i: number) => number;
  caption?: string;
  /** Default 30. */
  framesPerSecond?: number;
}

/** About 11 MB in the notebook. */
const MOST_COORDINATES = 4_000_000;

/** Plays the frames that `run({ record: ["frames"] })` has kept. */
export function animate(frames: readonly Particles[], options: AnimationOptions = {}): void {
  const check = new Validator("animate");
  const areFrames =
    Array.isArray(frames) && frames.length > 0 && frames.every((frame: Particles) => frame?.radii);
  check.expect(
    areFrames,
    "the first argument",
    frames,
    'the frames of run({ record: ["frames"] })',
  );
  check.options(options, ["times", "colour", "caption", "framesPerSecond"]);
  const { times, colour = (): number => 0, caption = "", framesPerSecond = 30 } = options;
  const { box, walls, radii, positions, orientations } = frames[0];
  if (times) check.exactly("times", times, frames.length, "one for each frame");
  if (frames.length * positions.length > MOST_COORDINATES) {
    check.fail(
      `${frames.length} frames of ${radii.length} particles are too many for a notebook. ` +
        `Record at most ${Math.floor(MOST_COORDINATES / positions.length)}, with a larger "every".`,
    );
  }
  const colours = Array.from(radii, (_, i) => colour(i));
  colours.forEach((index, i) =>
    check.expect(index in PALETTE, `colour(${i})`, index, "a whole number from 0 to 5"),
  );
  const movie: Movie = {
    box: [...box],
    walls: [...walls],
    radii: Array.from(radii),
    colours,
    frames: frames.map((frame, n) => {
      check.exactly(
        `frames[${n}].positions`,
        frame.positions,
        positions.length,
        "as in the first frame",
      );
      return pack(frame.positions, frame.box);
    }),
    angles:
      orientations && box.length === 2
        ? frames.map((frame) => pack(frame.orientations ?? orientations, [2 * Math.PI]))
        : undefined,
    times: times && Array.from(times),
    framesPerSecond: check.positive("framesPerSecond", framesPerSecond),
  };
  display({
    "text/html": scriptedHtml("animation", movie, caption),
    "image/svg+xml": still(movie, caption),
    "text/plain": caption ? `Animation: ${caption}` : "Animation",
  });
}

function pack(values: Float64Array, periods: readonly number[]): string {
  const shares = Uint16Array.from(values, (x, n) => {
    const period = periods[n % periods.length];
    return (65536 * wrap(x, period)) / period;
  });
  return Buffer.from(shares.buffer).toString("base64");
}

/** The last frame, for front ends that run no scripts. */
function still(movie: Movie, caption: string): string {
  const { width, height } = sizeOf(movie);
  const circles = discsOf(movie, movie.frames.length - 1, width).map(
    ({ x, y, radius, colour }) =>
      `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius.toFixed(1)}" fill="${colour}"/>`,
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" stroke="${OUTLINE}">` +
    `<title>${escapeHtml(caption)}</title><rect width="100%" height="100%" fill="white"/>${circles.join("")}</svg>`
  );
}
