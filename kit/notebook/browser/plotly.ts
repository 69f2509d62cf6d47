import type * as PlotlyModule from "plotly.js-dist";
import type { Figure } from "../../../lib/plot/figure.js";
import { darkened } from "../../../lib/plot/theme.js";

export type Plotly = typeof PlotlyModule;

const page = window as { Plotly?: Plotly; statphysPlotly?: Promise<Plotly> };

/** The root of the Jupyter server, as JupyterLab or the classic notebook states it. */
function baseUrl(): string {
  const config = JSON.parse(
    document.getElementById("jupyter-config-data")?.textContent ?? "{}",
  ) as { baseUrl?: string };
  return config.baseUrl ?? document.body.dataset.baseUrl ?? "/";
}

/** Loads plotly once for the whole page; by default from the kernel's folder on the local server. */
export function loadPlotly(
  address = `${baseUrl()}kernelspecs/statphys/plotly.js`,
): Promise<Plotly> {
  return (page.statphysPlotly ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = address;
    script.charset = "utf-8";
    script.onload = (): void => resolve(page.Plotly as Plotly);
    script.onerror = (): void => {
      page.statphysPlotly = undefined;
      reject(
        new Error("This figure needs plotly from a Jupyter server that has the statphys kernel."),
      );
    };
    document.head.append(script);
  }));
}

/** Draws or redraws a figure in the page's theme. */
export async function drawFigure(host: HTMLElement, figure: Figure): Promise<void> {
  const plotly = await loadPlotly();
  const isDark = document.body.dataset.jpThemeLight === "false";
  // plotly writes into what it is given, so it gets a copy.
  const { data, layout, config } = isDark ? darkened(figure) : structuredClone(figure);
  if (layout.meta?.alt) Object.assign(host, { role: "img", ariaLabel: layout.meta.alt });
  await plotly.newPlot(host, data as PlotlyModule.Data[], layout as object, config);
}
