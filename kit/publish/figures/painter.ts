import type { Browser, Page } from "playwright-core";
import type { Figure } from "../../../lib/plot/index.js";
import { plotlyScript } from "../../system/node/paths.js";
import { escapeHtml } from "../../system/text.js";

const WIDTH = 760;

function sizeOf({ layout }: Figure): { width: number; height: number } {
  return { width: Number(layout.width ?? WIDTH), height: Number(layout.height ?? 450) };
}

/** Turns figures into images, in a browser that it starts when the first one is wanted. */
export class Painter {
  private browser: Browser | undefined;
  private page: Promise<Page> | undefined;
  private printPage: Promise<Page> | undefined;
  private lastPrint: Promise<unknown> = Promise.resolve();

  async svg(figure: Figure): Promise<string> {
    const url = await this.toImage(figure, "svg", 1);
    const svg = decodeURIComponent(url.slice(url.indexOf(",") + 1));
    // plotly names its parts at random, which would make every run's file differ.
    const names = [...svg.matchAll(/(?<=id="defs-|class="trace scatter trace)[0-9a-f]{6}\b/g)];
    const steady = names.reduce(
      (text, [name], n) =>
        text.replace(new RegExp(`(?<=defs-|clip|legend|trace)${name}`, "g"), `n${n}`),
      svg.replace(/( style="[^"]*")((?: [\w:-]+="[^"]*")+)/g, "$2$1"), // the place of a style varies too
    );
    const alt = escapeHtml(figure.layout.meta?.alt ?? "");
    return steady.replace(
      /^<svg([^>]*)>/,
      (_, attributes: string) => `<svg${attributes} role="img"><title>${alt}</title>`,
    );
  }

  /** The PNG has `scale` times the pixels of its `width` and `height`, for sharp screens and print. */
  async png(figure: Figure, scale = 2): Promise<{ bytes: Buffer; width: number; height: number }> {
    const url = await this.toImage(figure, "png", scale);
    return { bytes: Buffer.from(url.slice(url.indexOf(",") + 1), "base64"), ...sizeOf(figure) };
  }

  /** One page of the figure's size, with its lines and text as vectors. */
  async pdf(figure: Figure): Promise<Buffer> {
    const html = `<style>body { margin: 0 } svg { display: block }</style>${await this.svg(figure)}`;
    // There is one page to print from, so each figure waits for its turn.
    const printing = this.lastPrint.then(async () => {
      const page = await (this.printPage ??= (this.browser as Browser).newPage({ offline: true }));
      await page.evaluate(`document.body.innerHTML = ${JSON.stringify(html)}`);
      return page.pdf({ ...sizeOf(figure), printBackground: true, pageRanges: "1" });
    });
    this.lastPrint = printing.catch(() => undefined);
    return printing;
  }

  /** A PNG of any SVG. */
  async rasterised(svg: string): Promise<Buffer> {
    const source = JSON.stringify(
      `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`,
    );
    const url: string = await (
      await this.open()
    ).evaluate(`(async () => {
      const image = Object.assign(new Image(), { src: ${source} });
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
      canvas.getContext("2d").drawImage(image, 0, 0);
      return canvas.toDataURL();
    })()`);
    return Buffer.from(url.slice(url.indexOf(",") + 1), "base64");
  }

  /** What plotly would ignore in a figure, in its own words. */
  async faults(figure: Figure): Promise<string[]> {
    const page = await this.open();
    const given = [figure.data, figure.layout].map((part) => JSON.stringify(part)).join(", ");
    return page.evaluate(`(Plotly.validate(${given}) ?? []).map((fault) => fault.msg)`);
  }

  async close(): Promise<void> {
    await this.browser?.close();
  }

  private async toImage(figure: Figure, format: string, scale: number): Promise<string> {
    const page = await this.open();
    const options = { format, scale, ...sizeOf(figure) };
    return page.evaluate(
      `Plotly.toImage(JSON.parse(${JSON.stringify(JSON.stringify(figure))}), ${JSON.stringify(options)})`,
    );
  }

  private open(): Promise<Page> {
    return (this.page ??= this.launch());
  }

  private async launch(): Promise<Page> {
    const { launchBrowser } = await import("./browser.js"); // playwright is slow to load
    this.browser = await launchBrowser();
    const page = await this.browser.newPage({ offline: true });
    await page.addScriptTag({ path: plotlyScript() });
    return page;
  }
}
