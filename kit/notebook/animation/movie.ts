// The form in which an animation travels to the browser, and how both ends draw it.
import { PALETTE } from "../../../lib/plot/theme.js";

export interface Movie {
  box: number[];
  walls: boolean[];
  radii: number[];
  /** An index into the palette for each particle. */
  colours: number[];
  /** For each frame, every coordinate as a 16-bit share of its side of the box, in base64. */
  frames: string[];
  /** The same for the angles of spinning disks, as shares of a turn. */
  angles?: string[];
  times?: number[];
  framesPerSecond: number;
}

export interface Disc {
  x: number;
  y: number;
  radius: number;
  colour: string;
  /** Where a line from the centre ends, to show how a disk has turned. */
  mark?: { x: number; y: number };
}

export const OUTLINE = "#222222";

/** One frame as discs from back to front, in a picture `width` wide. A 3D box is seen along z. */
export function discsOf(movie: Movie, frame: number, width: number): Disc[] {
  const { box, radii, colours } = movie;
  const shares = unpack(movie.frames[frame]);
  const turns = movie.angles && unpack(movie.angles[frame]);
  const share = (i: number, k: number): number =>
    k < box.length ? shares[box.length * i + k] / 65536 : 0.5;
  const height = width * aspectOf(movie);
  const backToFront = [...radii.keys()].sort((i, j) => share(i, 2) - share(j, 2));
  return backToFront.flatMap((i) => {
    const radius = (radii[i] * width) / box[0];
    const colour = darken(PALETTE[colours[i]], box.length === 3 ? 0.45 + 0.55 * share(i, 2) : 1);
    // A disc that sticks out of one side of a periodic box comes in at the other.
    const images = (centre: number, side: number, hasWalls = true): number[] =>
      hasWalls
        ? [centre]
        : [centre, centre - side, centre + side].filter((at) => at > -radius && at < side + radius);
    return images(share(i, 0) * width, width, movie.walls[0]).flatMap((x) =>
      images((1 - share(i, 1)) * height, height, movie.walls.at(1)).map((y) => {
        const angle = turns && (2 * Math.PI * turns[i]) / 65536;
        const mark =
          angle === undefined
            ? undefined
            : { x: x + radius * Math.cos(angle), y: y - radius * Math.sin(angle) };
        return { x, y, radius, colour, mark };
      }),
    );
  });
}

function unpack(base64: string): Uint16Array {
  return new Uint16Array(
    Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).buffer,
  );
}

/** Each side of the picture as CSS draws it: a solid wall, or a dashed periodic seam. */
export function borderOf({ walls }: Movie): string {
  const [across, up] = [walls[0], walls.at(1) ?? true].map((isWall) =>
    isWall ? "solid" : "dashed",
  );
  return `border:2px #888;border-style:${up} ${across}`;
}

/** The picture's height over its width. */
function aspectOf({ box, radii }: Movie): number {
  return (box.at(1) ?? 4 * radii.reduce((a, b) => Math.max(a, b))) / box[0];
}

/** The picture's size in CSS pixels. */
export function sizeOf(movie: Movie): { width: number; height: number } {
  const width = Math.min(640, 360 / aspectOf(movie));
  return { width, height: width * aspectOf(movie) };
}

function darken(colour: string, light: number): string {
  const channels = [1, 3, 5].map((at) =>
    Math.round(light * parseInt(colour.slice(at, at + 2), 16)),
  );
  return `rgb(${channels.join(",")})`;
}
