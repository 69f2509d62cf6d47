import type { Browser, Page } from "playwright-core";
import type { Figure } from "../../lib/plot/index.js";
import { plotlyScript } from "../paths.js";

const WIDTH = 760;
const PNG_SCALE = 2;

function sizeOf({ layout }: Figure): { width: number; height: number } {
  return { width: Number(layout.width ?? WIDTH), height: Number(layout.height ?? 450) };
}

/** Turns figures into images, in a browser that it starts when the first one is wanted. */
export class Painter {
  private browser: Browser | undefined;
  private page: Promise<Page> | undefined;

  async svg(figure: Figure): Promise<string> {
    const url = await this.toImage(figure, "svg", 1);
    return decodeURIComponent(url.slice(url.indexOf(",") + 1));
  }

  /** The PNG has twice the pixels of its `width` and `height`, for sharp screens and slides. */
  async png(figure: Figure): Promise<{ bytes: Buffer; width: number; height: number }> {
    const url = await this.toImage(figure, "png", PNG_SCALE);
    return { bytes: Buffer.from(url.slice(url.indexOf(",") + 1), "base64"), ...sizeOf(figure) };
  }

  /** One page of the figure's size, with its lines and text as vectors. */
  async pdf(figure: Figure): Promise<Buffer> {
    const html = `<style>body { margin: 0 } svg { display: block }</style>${await this.svg(figure)}`;
    const page = await this.open();
    await page.evaluate(`document.body.innerHTML = ${JSON.stringify(html)}`);
    return page.pdf({ ...sizeOf(figure), printBackground: true, pageRanges: "1" });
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
