import { wrap, type Field, type Particles } from "../../../lib/core/index.js";
import { blend } from "../../../lib/plot/colour-scale.js";
import { LIGHT, PALETTE } from "../../../lib/plot/theme.js";
import type { Mark, Picture } from "./marks.js";

export const [BLUE, ORANGE] = PALETTE;
export const INK = LIGHT.ink;

const SIGNED = [BLUE, LIGHT.paper, ORANGE];
const SHADES = 63;
const SIGNED_PALETTE = Array.from({ length: SHADES }, (_, n) => blend(SIGNED, n / (SHADES - 1)));

const shadeOf = (value: number): number =>
  Math.round(((SHADES - 1) * (1 + Math.min(1, Math.max(-1, value)))) / 2);

/** Blue at −1, white at 0 and orange at 1. */
export const signedColour = (value: number): string =>
  `rgb(${SIGNED_PALETTE[shadeOf(value)].join()})`;

/** Where particle i is in the box, seen along z. */
export function placeOf({ box, dimension, positions }: Particles, i: number): number[] {
  return [0, 1].map((k) => wrap(positions[dimension * i + k], box[k]));
}

/** By default, fast particles are orange and slow ones blue, on the scale of the temperature 1. */
function bySpeed({ dimension, velocities, masses }: Particles, i: number): string {
  const speed = Math.hypot(...velocities.subarray(dimension * i, dimension * (i + 1)));
  return signedColour(1.4 * (speed * Math.sqrt(masses[i] / dimension) - 1));
}

export function particlePicture(
  particles: Particles,
  colour = (i: number): string => bySpeed(particles, i),
): Picture {
  const { box, count, dimension, positions, radii, orientations } = particles;
  const order = Array.from({ length: count }, (_, i) => i);
  if (dimension === 3)
    order.sort((i, j) => wrap(positions[3 * i + 2], box[2]) - wrap(positions[3 * j + 2], box[2]));
  const marks = order.flatMap((i): Mark[] => {
    const [[x, y], radius] = [placeOf(particles, i), radii[i]];
    const disc: Mark = {
      kind: "disc",
      x,
      y,
      radius,
      fill: colour(i),
      stroke: count < 600 ? INK : undefined,
      width: 0.6,
    };
    if (dimension !== 2 || !orientations) return [disc];
    const rim = [x + radius * Math.cos(orientations[i]), y + radius * Math.sin(orientations[i])];
    return [disc, { kind: "path", points: [x, y, ...rim], stroke: INK }];
  });
  return { box, marks };
}

/** From blue at −`scale` to orange at `scale`, with obstacles in grey. */
export function fieldPicture({ box, size, values }: Field, scale: number): Picture {
  const [nx, ny] = size;
  const pixels = new Uint8Array(nx * ny);
  for (let n = 0; n < pixels.length; n++) {
    const value = values[(n % nx) + nx * (ny - 1 - Math.floor(n / nx))];
    pixels[n] = Number.isNaN(value) ? SHADES : shadeOf(value / scale);
  }
  return {
    box,
    marks: [{ kind: "image", size, pixels, palette: [...SIGNED_PALETTE, [90, 90, 90]] }],
  };
}
