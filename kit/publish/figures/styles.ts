import type { Figure } from "../../../lib/plot/index.js";

interface Style {
  /** In CSS pixels, of which 96 make an inch. */
  width: number;
  height: number;
  /** On text, lines, symbols and margins. */
  zoom: number;
  /** The PNG's pixels for each of those. */
  pixels: number;
}

export const STYLES = {
  screen: { width: 760, height: 420, zoom: 1, pixels: 2 },
  slides: { width: 960, height: 540, zoom: 1.5, pixels: 2 }, // 16:9, and 1920 × 1080
  print: { width: 528, height: 336, zoom: 6 / 7, pixels: 6.25 }, // 14 cm, 9 pt, and 600 dots an inch
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

const SIZES = ["size", "width", "thickness", "standoff", "l", "r", "t", "b"];

/** The same theme at another size. The data are untouched. */
export function inStyle(figure: Figure, name: StyleName): Figure {
  const { width, height, zoom } = STYLES[name];
  const zoomed = JSON.parse(JSON.stringify(figure), (key, value: unknown) =>
    SIZES.includes(key) && typeof value === "number" ? zoom * value : value,
  ) as Figure;
  const tallness = Number(figure.layout.height ?? STYLES.screen.height) / STYLES.screen.height;
  return {
    ...zoomed,
    layout: {
      ...zoomed.layout,
      width,
      height: Math.round(name === "slides" ? height : tallness * height),
    },
  };
}
