import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { KERNEL_NAME } from "../../course/ipynb.js";
import { plotlyScript } from "../../system/node/paths.js";
import { kernelJson } from "./spec.js";

/** Where Jupyter looks for the current user's data. */
function userDataFolder(): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return path.join(homedir(), "Library", "Jupyter");
  if (process.platform === "win32" && APPDATA) return path.join(APPDATA, "jupyter");
  return path.join(XDG_DATA_HOME || path.join(homedir(), ".local", "share"), "jupyter");
}

/** Registers the kernel with Jupyter, for this user or under a prefix. Returns its folder. */
export async function installKernel(prefix?: string): Promise<string> {
  const data = prefix === undefined ? userDataFolder() : path.resolve(prefix, "share", "jupyter");
  const folder = path.join(data, "kernels", KERNEL_NAME);
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, "kernel.json"), JSON.stringify(kernelJson(), null, 2) + "\n");
  // Every Jupyter server serves this folder, which lets figures load plotly offline.
  await copyFile(plotlyScript(), path.join(folder, "plotly.js"));
  return folder;
}
