import { createReadStream, existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { extract } from "tar-fs";
import { InputError } from "../../../lib/core/errors.js";
import { save } from "../../system/node/files.js";
import { messageOf } from "../../system/text.js";
import { escapes, openZip } from "../../system/node/zip.js";

const MOST_FILES = 100_000;
const MOST_BYTES = 1e9;

async function unzip(file: string, into: string): Promise<void> {
  const { entries, close } = await openZip(file, file, MOST_FILES);
  try {
    const wanted = entries.filter(
      ({ parts, isLink }) =>
        !isLink && !parts.some((part) => /^(node_modules|__MACOSX)$/.test(part)),
    );
    if (wanted.some(escapes) || wanted.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
      throw new InputError(
        `${file} has paths that leave its folder, or is over 1 GB. It is no course; get a new copy.`,
      );
    for (const entry of wanted) save(path.join(into, ...entry.parts), await entry.read());
  } finally {
    close();
  }
}

async function untar(file: string, into: string): Promise<void> {
  const onlyFiles = extract(into, { ignore: (_, header) => header?.type !== "file" });
  await pipeline(createReadStream(file), createGunzip(), onlyFiles).catch((error: unknown) => {
    throw new InputError(
      `${file} is neither a zip nor a whole .tgz (${messageOf(error)}). Get a new copy.`,
    );
  });
}

/** Passes through folders that hold nothing but one folder. */
function innermost(folder: string): string {
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  const only = path.join(folder, names[0] ?? "");
  return names.length === 1 && statSync(only).isDirectory() ? innermost(only) : folder;
}

/** Lends `use` a folder, a zip or a .tgz as a folder. */
export async function asFolder<Result>(
  source: string,
  use: (folder: string) => Promise<Result>,
): Promise<Result> {
  if (!existsSync(source))
    throw new InputError(
      `There is no ${source}. Give the path of the new course's folder, zip or .tgz.`,
    );
  if (statSync(source).isDirectory()) return use(innermost(source));
  const scratch = mkdtempSync(path.join(tmpdir(), "statphys-"));
  try {
    await (/\.zip$/i.test(source) ? unzip : untar)(source, scratch);
    return await use(innermost(scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
