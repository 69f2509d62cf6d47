import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type Browser } from "playwright-core";
import { InputError } from "../../../lib/core/errors.js";
import { messageOf } from "../../system/text.js";
import { unpackChromium } from "./packaged-chromium.js";

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chromium",
  "chromium-browser",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

function installedBrowsers(): string[] {
  const {
    PATH = "",
    HOME = "",
    PROGRAMFILES,
    LOCALAPPDATA,
    "PROGRAMFILES(X86)": programs32,
  } = process.env;
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [path.join(folder, name)] : [])));
  return [
    ...within(PATH.split(path.delimiter), COMMANDS),
    ...within(
      ["/Applications", path.join(HOME, "Applications")],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...within([PROGRAMFILES, programs32, LOCALAPPDATA], WINDOWS_APPS),
  ].filter(existsSync);
}

function launch(executablePath: string, env: NodeJS.ProcessEnv = {}): Promise<Browser> {
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...env },
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** A headless browser: the one in STATPHYS_BROWSER, an installed one, or on Linux the packaged one. */
export async function launchBrowser(): Promise<Browser> {
  const chosen = process.env.STATPHYS_BROWSER;
  const attempts = (chosen ? [chosen] : installedBrowsers()).map((file) => () => launch(file));
  if (!chosen && process.platform === "linux" && process.arch === "x64") {
    attempts.push(() => unpackChromium().then(({ executable, env }) => launch(executable, env)));
  }
  const failures: string[] = [];
  for (const attempt of attempts) {
    try {
      return await attempt();
    } catch (error) {
      failures.push(`\n  ${messageOf(error).split("\n")[0]}`);
    }
  }
  throw new InputError(
    "Drawing figures needs Chrome, Edge or Chromium. Install one, or set STATPHYS_BROWSER to the path of one." +
      failures.join(""),
  );
}
