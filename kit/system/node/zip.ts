import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import yazl from "yazl";
import { InputError } from "../../../lib/core/errors.js";
import { messageOf } from "../text.js";

/** A file in a folder or a zip. Nothing is ever unpacked onto the disk. */
export interface Entry {
  /** The steps of its path. In a zip they may be "" or "..": see `escapes`. */
  parts: string[];
  /** Unpacked, in bytes. */
  size: number;
  isLink?: boolean;
  read(): Promise<Buffer>;
}

export const escapes = ({ parts }: Entry): boolean =>
  parts[0] === "" || /^[a-z]:$/i.test(parts[0]) || parts.includes("..");

const UTF8_FLAG = 0x800;

function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  // macOS writes UTF-8 without saying so.
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false).normalize("NFC");
}

/** Lists a zip, given as its path or its bytes. `name` is for messages. Close it after the last `read`. */
export async function openZip(
  source: string | Buffer,
  name: string,
  mostFiles: number,
): Promise<{ entries: Entry[]; close: () => void }> {
  const damaged = (error: unknown): never => {
    throw new InputError(`${name} is damaged, or is no zip (${messageOf(error)}). Get a new copy.`);
  };
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  const opening =
    typeof source === "string"
      ? yauzl.openPromise(source, options)
      : yauzl.fromBufferPromise(source, options);
  const zip = await opening.catch(damaged);

  async function read(entry: yauzl.Entry): Promise<Buffer> {
    if (entry.isEncrypted())
      throw new InputError(`${name} has a password. Get a copy without one.`);
    // yauzl stops a file that unpacks to more than its stated size.
    const bytes = await zip.openReadStreamPromise(entry).then(buffer).catch(damaged);
    return crc32(bytes) === entry.crc32 ? bytes : damaged(`${nameOf(entry)} fails its checksum`);
  }

  const entries: Entry[] = [];
  try {
    if (zip.entryCount > mostFiles)
      throw new InputError(`${name} holds ${zip.entryCount} files, and the limit is ${mostFiles}.`);
    for await (const entry of zip.eachEntry()) {
      const parts = nameOf(entry)
        .split(/\/+/)
        .filter((part) => part !== ".");
      const isLink = entry.externalFileAttributes >>> 28 === 0xa;
      if (parts.at(-1))
        entries.push({ parts, size: entry.uncompressedSize, isLink, read: () => read(entry) });
    }
  } catch (error) {
    zip.close();
    if (error instanceof InputError) throw error;
    damaged(error);
  }
  return { entries, close: () => zip.close() };
}

/** Files that start with #! are marked as programs. */
export function zipOf(files: Iterable<[name: string, content: string | Buffer]>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of files) {
    const bytes = Buffer.from(content);
    zip.addBuffer(bytes, name, {
      mode: bytes.toString("latin1", 0, 2) === "#!" ? 0o100755 : 0o100644,
    });
  }
  zip.end();
  return buffer(zip.outputStream);
}
