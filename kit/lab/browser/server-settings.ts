import { IServerSettings, ServerConnection, type ServiceManagerPlugin } from "@jupyterlab/services";

/** Our server speaks plain JSON. Offering it Jupyter's binary protocol would cost a failed handshake. */
class PlainWebSocket extends WebSocket {
  constructor(url: string | URL) {
    super(url);
  }
}

export const serverSettingsPlugin: ServiceManagerPlugin<ServerConnection.ISettings> = {
  id: "statphys:server-settings",
  autoStart: true,
  provides: IServerSettings,
  activate: () => ServerConnection.makeSettings({ WebSocket: PlainWebSocket }),
};
