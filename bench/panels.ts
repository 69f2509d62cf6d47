import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { panelFiles } from "#kit/notebook/panel/node/panel-files.js";
import { launchBrowser } from "#kit/publish/figures/browser.js";
import { PANEL_MIME } from "#kit/course/mime.js";
import { built } from "#kit/system/node/paths.js";
import { outputHtml } from "#kit/publish/site/outputs.js";
import type { Table } from "./table.js";

const SECONDS = 3;

/** The frames that each panel draws in a headless browser, at its defaults. */
export async function panels(): Promise<Table> {
  const folder = mkdtempSync(path.join(tmpdir(), "statphys-"));
  const [browser, file] = [await launchBrowser(), path.join(folder, "panel.html")];
  const rows: Table = {};
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
    for (const id of panelFiles(".").keys()) {
      const host = outputHtml({ output_type: "display_data", data: { [PANEL_MIME]: { id } } }, ".");
      const style = readFileSync(built("browser", "site.css"), "utf8");
      writeFileSync(file, `<meta charset="utf-8"><style>${style}</style><main>${host}</main>`);
      await page.goto(pathToFileURL(file).href);
      await page.addScriptTag({ path: built("browser", "site.js") });
      const frames = async (): Promise<number> =>
        Number(await page.locator("[data-frames]").getAttribute("data-frames"));
      await page.getByRole("button", { name: "Play" }).click();
      await sleep(500);
      const [before, clock] = [await frames(), performance.now()];
      await sleep(1000 * SECONDS);
      const rate = ((await frames()) - before) / ((performance.now() - clock) / 1000);
      rows[id] = { "frames / s": +rate.toFixed(1) };
    }
    return rows;
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
