import { JupyterLab } from "@jupyterlab/application";
import { IServiceManager } from "@jupyterlab/services";
import { PluginRegistry } from "@lumino/coreutils";
import { jupyterPlugins } from "./extensions.js";
import { figureRenderer } from "./figure-renderer.js";
import { panelRenderer } from "./panel-renderer.js";
import { serverSettingsPlugin } from "./server-settings.js";
import { trashPlugin } from "./trash.js";
import "./style.css";

async function start(): Promise<void> {
  // The server has set a cookie, so the token need not stay in the address bar and the history.
  const address = new URL(location.href);
  address.searchParams.delete("token");
  history.replaceState(null, "", address);

  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins([...jupyterPlugins, serverSettingsPlugin, trashPlugin]);
  const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
  const mimeExtensions = [figureRenderer, panelRenderer].map((renderer) => ({
    __esModule: true,
    default: renderer,
  }));
  await new JupyterLab({ pluginRegistry, serviceManager, mimeExtensions }).start();
}

void start();
