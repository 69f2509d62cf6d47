// Brings a page's figures and panels to life as they come near the screen.
import type { Figure } from "../../../../lib/plot/figure.js";
import { LivePanel } from "../../../notebook/panel/browser/live-panel.js";
import { drawFigure, loadPlotly } from "../../../notebook/browser/plotly.js";
import "./style.css";

const dataOf = (host: Element): unknown =>
  JSON.parse(host.querySelector("script")?.textContent ?? "null");

async function showFigure(host: HTMLElement): Promise<void> {
  const figure = dataOf(host) as Figure;
  await loadPlotly("assets/plotly.js");
  // On a phone, a finger on a plot must scroll the page, and a legend needs more rows.
  if (host.clientWidth < 520) {
    const margin = { l: 50, r: 8, t: 30, b: 55 };
    Object.assign(figure.layout, {
      dragmode: false,
      margin,
      font: { ...(figure.layout.font as object), size: 11 },
    });
    figure.config.displayModeBar = false;
  }
  await drawFigure(host, figure);
}

const near = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      near.unobserve(target);
      showFigure(target as HTMLElement).catch(
        (error: Error) => (target.textContent = error.message),
      );
    }
  },
  { rootMargin: "800px" },
);
for (const host of Array.from(document.querySelectorAll("[data-figure]"))) near.observe(host);

for (const host of Array.from(document.querySelectorAll<HTMLElement>("[data-panel]"))) {
  new LivePanel(
    host,
    URL.createObjectURL(new Blob([dataOf(host) as string], { type: "text/javascript" })),
  );
}
