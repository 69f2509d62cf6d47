import type { Figure } from "./figure.js";

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"] as const;
/** Shapes and dashes repeat what the colours say, for print in grey. */
export const SYMBOLS = [
  "circle",
  "square",
  "diamond",
  "triangle-up",
  "triangle-down",
  "cross",
] as const;
export const DASHES = ["dash", "dot", "dashdot", "longdash"] as const;

export const LIGHT = { ink: "#222222", grid: "#e6e6e6", paper: "#ffffff" } as const;
const DARK = { ink: "#e0e0e0", grid: "#333333", paper: "#111111" } as const;

export const AXIS = {
  gridcolor: LIGHT.grid,
  linecolor: LIGHT.ink,
  tickcolor: LIGHT.ink,
  showline: true,
  ticks: "outside",
  zeroline: false,
  automargin: true,
  exponentformat: "power",
} as const;

export const LAYOUT = {
  height: 420,
  margin: { l: 70, r: 20, t: 40, b: 65 },
  font: { family: "Helvetica, Arial, sans-serif", size: 14, color: LIGHT.ink },
  paper_bgcolor: LIGHT.paper,
  plot_bgcolor: LIGHT.paper,
  showlegend: true,
  legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom" },
  hovermode: "closest",
} as const;

/** Without `showSendToCloud: false`, plotly offers a button that uploads the chart. */
export const CONFIG = { displaylogo: false, showSendToCloud: false, responsive: true } as const;

/** The same figure for a dark page. The data keep their colours. */
export function darkened(figure: Figure): Figure {
  const swaps = new Map<unknown, string>([
    [LIGHT.ink, DARK.ink],
    [LIGHT.grid, DARK.grid],
    [LIGHT.paper, DARK.paper],
  ]);
  return JSON.parse(
    JSON.stringify(figure),
    (_, value: unknown) => swaps.get(value) ?? value,
  ) as Figure;
}
