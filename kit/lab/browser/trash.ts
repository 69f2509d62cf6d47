import type { JupyterFrontEnd, JupyterFrontEndPlugin } from "@jupyterlab/application";
import { ICommandPalette, InputDialog, Notification, showErrorMessage } from "@jupyterlab/apputils";
import { ServerConnection } from "@jupyterlab/services";

interface TrashEntry {
  id: string;
  path: string;
  deleted: string;
}

/** The server's settings put this command into the File menu. */
const RESTORE = "statphys:restore-deleted";

async function ask<T>(app: JupyterFrontEnd, method: string, route: string): Promise<T> {
  const settings = app.serviceManager.serverSettings;
  const response = await ServerConnection.makeRequest(
    `${settings.baseUrl}api/trash${route}`,
    { method },
    settings,
  );
  if (!response.ok) throw await ServerConnection.ResponseError.create(response);
  return (await response.json()) as T;
}

async function restore(app: JupyterFrontEnd, entry: TrashEntry): Promise<void> {
  try {
    const { path } = await ask<{ path: string }>(app, "POST", `/${entry.id}/restore`);
    await app.commands.execute("filebrowser:refresh");
    Notification.success(`Restored ${path}`, { autoClose: 5000 });
  } catch (error) {
    await showErrorMessage(`Could not restore ${entry.path}`, error as Error);
  }
}

async function chooseAndRestore(app: JupyterFrontEnd): Promise<void> {
  const entries = await ask<TrashEntry[]>(app, "GET", "");
  if (entries.length === 0)
    return void Notification.info("Nothing has been deleted.", { autoClose: 5000 });
  const items = entries.map(
    ({ path, deleted }, n) => `${n + 1}. ${path} (${new Date(deleted).toLocaleString()})`,
  );
  const { value } = await InputDialog.getItem({
    title: "Restore a deleted file",
    items,
    okLabel: "Restore",
  });
  if (value !== null) await restore(app, entries[items.indexOf(value)]);
}

async function offerUndo(app: JupyterFrontEnd, path: string | undefined): Promise<void> {
  const entry = (await ask<TrashEntry[]>(app, "GET", "")).find((each) => each.path === path);
  if (!entry) return;
  const undo = { label: "Undo", callback: (): void => void restore(app, entry) };
  Notification.info(`Moved ${entry.path} to the trash`, { actions: [undo], autoClose: 10_000 });
}

/** Undoes deleting: at once from a notice, or later from the File menu. */
export const trashPlugin: JupyterFrontEndPlugin<void> = {
  id: "statphys:trash",
  autoStart: true,
  requires: [ICommandPalette],
  activate(app, palette: ICommandPalette): void {
    app.commands.addCommand(RESTORE, {
      label: "Restore Deleted File…",
      execute: () => chooseAndRestore(app),
    });
    palette.addItem({ command: RESTORE, category: "File Operations" });
    app.serviceManager.contents.fileChanged.connect((_, change) => {
      if (change.type === "delete") void offerUndo(app, change.oldValue?.path);
    });
  },
};
