import type { IRenderMime } from "@jupyterlab/rendermime-interfaces";
import { Widget } from "@lumino/widgets";
import type { Figure } from "../../../lib/plot/figure.js";
import { PLOTLY_MIME } from "../../course/mime.js";
import { drawFigure, loadPlotly } from "../../notebook/browser/plotly.js";

/** A plotly figure that follows the page's width and theme. */
class FigureWidget extends Widget implements IRenderMime.IRenderer {
  private readonly host = document.createElement("div");
  private readonly caption = document.createElement("p");
  private readonly sizeObserver = new ResizeObserver(() => this.draw());
  private readonly themeObserver = new MutationObserver(() => this.draw());
  private readonly viewObserver = new IntersectionObserver((entries) => {
    this.isInView = entries.at(-1)?.isIntersecting ?? false;
    if (this.isInView && this.wasDrawnUnseen) this.draw();
  });
  private figure: Figure | undefined;
  private isInView = false;
  /** Out of view, the browser lays nothing out, so plotly cannot measure its labels. */
  private wasDrawnUnseen = false;

  constructor() {
    super();
    this.addClass("statphys-figure");
    this.node.append(this.host, this.caption);
    this.sizeObserver.observe(this.host);
    this.viewObserver.observe(this.host);
    this.themeObserver.observe(document.body, { attributeFilter: ["data-jp-theme-light"] });
  }

  renderModel(model: IRenderMime.IMimeModel): Promise<void> {
    const figure = model.data[PLOTLY_MIME] as unknown as Figure;
    const caption = figure?.layout?.meta?.caption ?? "";
    this.caption.textContent = caption;
    // A figure can name images and links, so one from elsewhere is not given to plotly.
    this.figure = model.trusted ? figure : undefined;
    if (model.trusted) {
      this.host.style.minHeight = `${Number(figure.layout?.height ?? 450)}px`;
      this.draw();
    } else this.showStill(model.data["image/png"], String(figure?.layout?.meta?.alt ?? caption));
    return Promise.resolve();
  }

  private showStill(png: unknown, alt: string): void {
    if (typeof png !== "string") this.host.textContent = "Run the cell to see this figure.";
    else
      this.host.replaceChildren(
        Object.assign(new Image(), { src: `data:image/png;base64,${png}`, alt }),
      );
  }

  private draw(): void {
    if (!this.figure) return;
    this.wasDrawnUnseen = !this.isInView;
    const width = this.host.clientWidth || 700;
    const { layout, config } = this.figure;
    const sized = {
      ...this.figure,
      layout: { width, ...layout },
      config: { ...config, responsive: false },
    };
    drawFigure(this.host, sized).catch(
      (error: Error) => (this.caption.textContent = error.message),
    );
  }

  override dispose(): void {
    this.sizeObserver.disconnect();
    this.viewObserver.disconnect();
    this.themeObserver.disconnect();
    if (this.figure) void loadPlotly().then((plotly) => plotly.purge(this.host));
    super.dispose();
  }
}

export const figureRenderer: IRenderMime.IExtension = {
  id: "statphys:figure",
  rank: 0,
  rendererFactory: {
    safe: true,
    mimeTypes: [PLOTLY_MIME],
    createRenderer: () => new FigureWidget(),
  },
};
