export type { Figure } from "./figure.js";
export { bins, line, points, theory, type Layer, type LayerOptions } from "./layers.js";
export { plot, type Axis, type PlotOptions } from "./plot.js";
export { discs, heatmap, network, type HeatmapOptions, type Link } from "./pictures.js";
