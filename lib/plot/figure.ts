/** One plotly trace. Only attributes that plotly.js 2 has too, since VS Code brings that version. */
export interface Trace {
  type: "scatter" | "heatmap";
  name: string;
  /** A null breaks the line. */
  x: (number | null)[];
  y: (number | null)[];
  /** The rows of a heatmap. */
  z?: (number | null)[][];
  error_y?: { type: "data"; array: number[]; [attribute: string]: unknown };
  [attribute: string]: unknown;
}

/** What a figure says about itself. It travels in plotly's `layout.meta`. */
export interface FigureMeta {
  /** Names the figure's files. Only figures with an id are written by `statphys figures`. */
  id?: string;
  caption?: string;
  /** What it shows, for those who cannot see it. By default this is put together from the data. */
  alt?: string;
}

export interface Layout {
  meta: FigureMeta;
  xaxis: { title: { text: string }; [attribute: string]: unknown };
  yaxis: { title: { text: string }; [attribute: string]: unknown };
  [attribute: string]: unknown;
}

/** A plotly figure as plain JSON, which you may change further before you show it. */
export interface Figure {
  data: Trace[];
  layout: Layout;
  config: Record<string, unknown>;
}
