import { Validator } from "../../../../lib/core/validate.js";
import { PALETTE } from "../../../../lib/plot/theme.js";
import { OUTLINE } from "../movie.js";
import { PLAYER_OPTIONS, showFlipbook, type PlayerOptions } from "./show-flipbook.js";

export interface Shape {
  /** Its corners, each as [x, y]. */
  points: readonly ArrayLike<number>[];
  /** A number from 0 to 5 fills it. Without one, it is an open line. */
  colour?: number;
}

export interface ShapeAnimationOptions extends PlayerOptions {
  /** The ranges that are in view. */
  x: readonly number[];
  y: readonly number[];
}

const SIZE = 360;

/** Plays a drawing of your own: for each frame, its shapes from back to front. */
export function animateShapes(
  frames: readonly (readonly Shape[])[],
  options: ShapeAnimationOptions,
): void {
  const check = new Validator("animateShapes");
  const areFrames = Array.isArray(frames) && frames.length > 0 && frames.every(Array.isArray);
  check.expect(
    areFrames,
    "the first argument",
    frames,
    "a list with a list of shapes for each frame",
  );
  check.options(options, ["x", "y", ...PLAYER_OPTIONS]);
  const [across, up] = (["x", "y"] as const).map((axis) => {
    check.exactly(axis, options[axis], 2, "the two ends of its range");
    return check.positive(`the length of ${axis}`, options[axis][1] - options[axis][0]);
  });
  const scale = SIZE / up;

  function draw(shape: Shape): string {
    check.options(shape, ["points", "colour"]);
    const { points, colour } = shape;
    check.expect(Array.isArray(points), "points", points, "a list such as [[0, 0], [1, 0]]");
    const corners = points.map((point) => {
      check.exactly("a point", point, 2, "x and y");
      return [point[0] - options.x[0], options.y[1] - point[1]].map((length) =>
        (scale * length).toFixed(1),
      );
    });
    if (colour === undefined) return `<polyline points="${corners.join(" ")}" fill="none"/>`;
    const isColour = typeof colour === "number" && colour in PALETTE;
    check.expect(isColour, "colour", colour, "a whole number from 0 to 5");
    return `<polygon points="${corners.join(" ")}" fill="${PALETTE[colour]}"/>`;
  }
  const width = Math.round(scale * across);
  const open =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${SIZE}" viewBox="0 0 ${width} ${SIZE}" ` +
    `stroke="${OUTLINE}" stroke-linejoin="round">`;
  const pictures = frames.map((shapes) => Buffer.from(`${open}${shapes.map(draw).join("")}</svg>`));
  showFlipbook(check, "image/svg+xml", pictures, [across, up], options);
}
