import type { Figure } from "../../../lib/plot/figure.js";
import { drawFigure } from "./plotly.js";

/** Draws a figure in a front end that has no plotly renderer of its own. */
export function mount(host: HTMLElement, figure: Figure): void {
  host.replaceChildren();
  host.style.maxWidth = "760px";
  drawFigure(host, figure).catch((error: Error) => (host.textContent = error.message));
}
