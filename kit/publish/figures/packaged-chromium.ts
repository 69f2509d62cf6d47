// Unpacks the Chromium of @sparticuz/chromium into the user's cache. The package's own loader
// would use the shared temporary folder, and run whatever it found there under that name.
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import envPaths from "env-paths";
import { extract } from "tar-fs";
import { packageRequire } from "../../system/node/paths.js";

/** The system's fonts if it has any, and the package's otherwise. */
const FONTS_CONF = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

export async function unpackChromium(): Promise<{ executable: string; env: NodeJS.ProcessEnv }> {
  const source = path.join(packageRequire.resolve("@sparticuz/chromium"), "..", "..", "..");
  const { version } = packageRequire(path.join(source, "package.json")) as { version: string };
  const home = path.join(envPaths("statphys", { suffix: "" }).cache, `chromium-${version}`);
  if (!existsSync(home)) {
    await mkdir(path.dirname(home), { recursive: true });
    const staging = await mkdtemp(`${home}-`);
    const unpack = (name: string, target: NodeJS.WritableStream): Promise<void> =>
      pipeline(
        createReadStream(path.join(source, "bin", `${name}.br`)),
        createBrotliDecompress(),
        target,
      );
    await unpack("chromium", createWriteStream(path.join(staging, "chromium"), { mode: 0o700 }));
    // "al2023" holds the libraries that a bare Linux lacks.
    for (const name of ["al2023", "fonts", "swiftshader"])
      await unpack(`${name}.tar`, extract(staging));
    await writeFile(path.join(staging, "fonts.conf"), FONTS_CONF);
    // If this fails, another process has just finished the same work.
    await rename(staging, home).catch(() => rm(staging, { recursive: true }));
  }
  return {
    executable: path.join(home, "chromium"),
    env: {
      LD_LIBRARY_PATH: path.join(home, "lib"),
      FONTCONFIG_FILE: path.join(home, "fonts.conf"),
    },
  };
}
