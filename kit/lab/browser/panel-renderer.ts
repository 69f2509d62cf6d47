import type { IRenderMime } from "@jupyterlab/rendermime-interfaces";
import { Widget } from "@lumino/widgets";
import { PANEL_MIME } from "../../course/mime.js";
import { LivePanel } from "../../notebook/panel/browser/live-panel.js";

/** JupyterLab binds the arrow keys to whatever has the focus, unless that very element opts out. */
function keepKeysWithin(host: HTMLElement): void {
  host.addEventListener("focusin", ({ target }) => {
    (target as HTMLElement).dataset.lmSuppressShortcuts = "true";
  });
  host.addEventListener("keydown", (event) => event.stopPropagation());
}

/** An output only names one of the course's panels, whose worker can reach nothing, so it needs no trust. */
class PanelWidget extends Widget implements IRenderMime.IRenderer {
  private panel: LivePanel | undefined;

  renderModel(model: IRenderMime.IMimeModel): Promise<void> {
    const { id } = (model.data[PANEL_MIME] ?? {}) as { id?: unknown };
    this.panel?.dispose();
    const host = document.createElement("div");
    keepKeysWithin(host);
    this.node.replaceChildren(host);
    if (typeof id === "string" && /^[a-z0-9-]+$/.test(id))
      this.panel = new LivePanel(host, `/panels/${id}.js`);
    else host.textContent = "Run the cell to see this panel.";
    return Promise.resolve();
  }

  override dispose(): void {
    this.panel?.dispose();
    super.dispose();
  }
}

export const panelRenderer: IRenderMime.IExtension = {
  id: "statphys:panel",
  rank: 0,
  rendererFactory: { safe: true, mimeTypes: [PANEL_MIME], createRenderer: () => new PanelWidget() },
};
