import { afterAll } from "vitest";
import { launchBrowser } from "../../dist/kit/publish/figures/browser.js";

let browser;
afterAll(async () => (await browser)?.close());

/** A page that may talk to one server only. `trouble` lists other requests and uncaught errors. */
export async function openPage(url) {
  const page = await (
    await (browser ??= launchBrowser())
  ).newPage({ viewport: { width: 1400, height: 1000 } });
  page.setDefaultTimeout(60_000);
  const trouble = [];
  await page.route(
    ({ host }) => host !== new URL(url).host,
    (route) => trouble.push(`request to ${route.request().url()}`) && route.abort(),
  );
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on(
    "console",
    (message) => message.text().includes("failed to activate") && trouble.push(message.text()),
  );
  await page.goto(String(url));
  return { page, trouble };
}

/** JupyterLab on one file of a running lab, with the things that a user does there. */
export async function openLab({ url }, file) {
  const { page, trouble } = await openPage(
    file ? `${url.origin}/lab/tree/${file}${url.search}` : url,
  );
  const visible = (selector) => page.locator(selector).filter({ visible: true });

  async function pick(...labels) {
    for (const label of labels)
      await visible(".lm-Menu-itemLabel").getByText(label, { exact: true }).last().click();
  }

  return {
    page,
    trouble,
    visible,
    idle: () => page.getByText("| Idle").waitFor(),
    listed: (name) => page.locator(".jp-DirListing-itemText").getByText(name, { exact: true }),
    confirm: (label) => page.locator(".jp-Dialog-button").getByText(label, { exact: true }).click(),
    pick,
    async menu(title, ...labels) {
      await page.locator(".lm-MenuBar-item").getByText(title, { exact: true }).click();
      await pick(...labels);
    },
    /** Replaces what an editor holds. */
    async type(editor, text) {
      await editor.click();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
  };
}
