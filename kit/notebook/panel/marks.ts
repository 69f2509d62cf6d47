// The few things that a panel draws. A canvas shows them live, and an SVG as a still.

export interface Style {
  fill?: string;
  stroke?: string;
  /** These two are in pixels, also in a picture. */
  width?: number;
  dash?: number[];
}

export type Mark =
  | (Style & { kind: "disc"; x: number; y: number; radius: number })
  /** The points are flat: x₀, y₀, x₁, y₁, … */
  | (Style & { kind: "path"; points: number[] })
  | {
      kind: "text";
      x: number;
      y: number;
      text: string;
      anchor: "start" | "middle" | "end";
      upright?: boolean;
    }
  /** It fills the frame. Each pixel, row by row from the top, is an index into the palette. */
  | { kind: "image"; size: readonly number[]; pixels: Uint8Array; palette: number[][] };

/** A piece of the plane from the origin to `box`, with y upwards. */
export interface Picture {
  box: readonly number[];
  marks: Mark[];
}

/** In pixels, from the top left. `marks` are cut off at the `frame`, and `labels` are not. */
export interface View {
  frame: { x: number; y: number; width: number; height: number };
  marks: Mark[];
  labels: Mark[];
}

export const VIEW = { width: 360, height: 300, font: "12px Helvetica, Arial, sans-serif" } as const;

/** A picture as large as the view allows, in its middle. */
export function viewOfPicture({ box, marks }: Picture): View {
  const scale = Math.min((VIEW.width - 4) / box[0], (VIEW.height - 4) / box[1]);
  const [width, height] = [scale * box[0], scale * box[1]];
  const frame = { x: (VIEW.width - width) / 2, y: (VIEW.height - height) / 2, width, height };
  const place = (value: number, n: number): number =>
    n % 2 ? frame.y + height - scale * value : frame.x + scale * value;
  const placed = marks.map((mark): Mark => {
    if (mark.kind === "image") return mark;
    if (mark.kind === "path") return { ...mark, points: mark.points.map(place) };
    const moved = { ...mark, x: place(mark.x, 0), y: place(mark.y, 1) };
    return moved.kind === "disc" ? { ...moved, radius: scale * moved.radius } : moved;
  });
  return { frame, marks: placed, labels: [] };
}

export function isFinite(mark: Mark): boolean {
  if (mark.kind === "image") return true;
  if (mark.kind === "path") return mark.points.every(Number.isFinite);
  return Number.isFinite(mark.x + mark.y + (mark.kind === "disc" ? mark.radius : 0));
}
