// Reads all that could matter in a class, opening zips as if they were folders. A fault stays with its file.
import { InputError } from "../../../lib/core/errors.js";
import { isNoAnswer, SCRIPT_ENDING } from "../../course/answer-files.js";
import { escapes, openZip, type Entry } from "../../system/node/zip.js";
import { decodeText, messageOf } from "../../system/text.js";
import type { Person } from "../people.js";
import { pathOf, withoutKit, withoutLitter } from "./entries.js";
import { IDENTITY_FILE, readIdentity } from "./identity.js";

export interface HandedIn {
  parts: string[];
  /** Of a script. */
  text?: string;
  /** From a submission.json. */
  identity?: Person;
  /** Why it was not read, although it may hold an answer. It follows the file's name. */
  unread?: string;
  /** Why nothing of its owner's can be trusted. */
  refusal?: string;
}

const MOST_KILOBYTES = 200;
/** For one zip with all that is in it, unpacked. */
const MOST_MEGABYTES = 100;
const MOST_FILES = 20_000;
const MOST_NESTED = 3;

interface Unpacked {
  bytes: number;
  count: number;
}

function admit(unpacked: Unpacked, files: Entry[]): void {
  unpacked.bytes += files.reduce((sum, { size }) => sum + size, 0);
  unpacked.count += files.length;
  if (unpacked.bytes <= 1e6 * MOST_MEGABYTES && unpacked.count <= MOST_FILES) return;
  throw new InputError(
    `It unpacks to ${Math.ceil(unpacked.bytes / 1e6)} MB in ${unpacked.count} files, and the limits are ${MOST_MEGABYTES} MB and ${MOST_FILES}.`,
  );
}

async function readZip(
  zip: Entry,
  depth: number,
  unpacked: Unpacked = { bytes: 0, count: 0 },
): Promise<HandedIn[]> {
  if (depth === MOST_NESTED)
    throw new InputError(`Its zips are nested more than ${MOST_NESTED} deep.`);
  if (zip.size > 1e6 * MOST_MEGABYTES) admit(unpacked, [zip]);
  const { entries } = await openZip(await zip.read(), pathOf(zip), MOST_FILES);
  admit(unpacked, entries);
  const files = await readFiles(entries, depth + 1, unpacked);
  if (files.length === 0) return [{ parts: [...zip.parts, "(empty)"] }];
  return files.map((file) => ({ ...file, parts: [...zip.parts, ...file.parts] }));
}

async function readFile(entry: Entry, depth: number, unpacked?: Unpacked): Promise<HandedIn[]> {
  const { parts, isLink, size } = entry;
  const name = parts[parts.length - 1];
  const [isZip, isScript] = [/\.zip$/i.test(name), SCRIPT_ENDING.test(name) && !isNoAnswer(name)];
  if (escapes(entry))
    throw new InputError(`The path ${pathOf(entry)} in its zip leaves the folder.`);
  if (/\.(rar|7z|tgz|tar|gz|xz|bz2)$/i.test(name))
    return [{ parts, unread: "was not opened. Unpack it, or ask for a zip." }];
  if (!isZip && !isScript && name !== IDENTITY_FILE) return [{ parts }];
  if (isLink) return [{ parts, unread: "is a link, and was not followed." }];
  if (isZip) return readZip(entry, depth, unpacked);
  if (size > 1000 * MOST_KILOBYTES)
    return [{ parts, unread: `is over ${MOST_KILOBYTES} kB, and was not read.` }];
  const bytes = await entry.read();
  return [
    isScript
      ? { parts, text: decodeText(bytes).replace(/\r\n?/g, "\n") }
      : { parts, identity: readIdentity(bytes) },
  ];
}

/** Inside a zip, so that the zip is somebody's; and before any "..", so that it is nobody else's. */
function placeOfFault({ parts }: Entry): string[] {
  const escape = parts.indexOf("..");
  if (escape > 0) return parts.slice(0, escape + 1);
  return /\.zip$/i.test(pathOf({ parts })) ? [...parts, "(refused)"] : parts;
}

export async function readFiles(
  entries: Entry[],
  depth = 0,
  unpacked?: Unpacked,
): Promise<HandedIn[]> {
  const files: HandedIn[][] = [];
  for (const entry of withoutKit(withoutLitter(entries))) {
    files.push(
      await readFile(entry, depth, unpacked).catch((error: unknown) => {
        if (!(error instanceof InputError) && !(error instanceof Error && "syscall" in error))
          throw error;
        return [{ parts: placeOfFault(entry), refusal: messageOf(error) }];
      }),
    );
  }
  return files.flat();
}
