// The files of a class or of one student, whether they are in folders, in zips, or in zips within zips.
import { lstatSync, readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { isInside } from "../../system/node/paths.js";
import { escapes, openZip, type Entry } from "../../system/node/zip.js";

/** For one student's zips together, unpacked. */
const MOST_MEGABYTES = 100;
const MOST_FILES = 20_000;
const MOST_NESTED = 3;

export const isZip = ({ parts }: Entry): boolean => /\.zip$/i.test(parts.at(-1) ?? "");
export const pathOf = ({ parts }: Pick<Entry, "parts">): string => parts.join("/");

const isLitter = (name: string): boolean =>
  (name.startsWith(".") && name !== "..") ||
  /^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$/i.test(name);

export const withoutLitter = (entries: Entry[]): Entry[] =>
  entries.filter((entry) => escapes(entry) || !entry.parts.some(isLitter));

/** Links are followed only at the top, where they are the instructor's. `skipped` is left out. */
export function entriesOfFolder(folder: string, skipped?: string, above: string[] = []): Entry[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name): Entry[] => {
      const [file, parts] = [path.join(folder, name), [...above, name.normalize("NFC")]];
      if (isLitter(name) || (skipped !== undefined && isInside(skipped, file))) return [];
      const stats =
        (above.length === 0 && statSync(file, { throwIfNoEntry: false })) || lstatSync(file);
      if (stats.isDirectory()) return entriesOfFolder(file, skipped, parts);
      return [{ parts, size: stats.size, isLink: !stats.isFile(), read: () => readFile(file) }];
    });
}

/** Replaces each of one student's zips by its files. `areZipped` if they come from a zip themselves. */
export async function withZipsOpened(entries: Entry[], areZipped: boolean): Promise<Entry[]> {
  let [bytes, count] = [0, 0];

  function admit(files: Entry[]): void {
    const escaping = files.find(escapes);
    if (escaping)
      throw new InputError(`The path ${pathOf(escaping)} in its zip leaves the folder.`);
    bytes += files.reduce((sum, { size }) => sum + size, 0);
    count += files.length;
    if (bytes > 1e6 * MOST_MEGABYTES || count > MOST_FILES) {
      throw new InputError(
        `It unpacks to ${Math.ceil(bytes / 1e6)} MB in ${count} files, and the limits are ${MOST_MEGABYTES} MB and ${MOST_FILES}.`,
      );
    }
  }

  async function open(files: Entry[], depth: number): Promise<Entry[]> {
    const opened: Entry[][] = [];
    for (const file of withoutLitter(files)) {
      if (!isZip(file) || file.isLink) {
        opened.push([file]);
        continue;
      }
      if (depth === MOST_NESTED)
        throw new InputError(`Its zips are nested more than ${MOST_NESTED} deep.`);
      if (file.size > 1e6 * MOST_MEGABYTES) admit([file]);
      const { entries: inner } = await openZip(await file.read(), pathOf(file), MOST_FILES);
      admit(inner);
      opened.push(
        await open(
          inner.map((each) => ({ ...each, parts: [...file.parts, ...each.parts] })),
          depth + 1,
        ),
      );
    }
    return opened.flat();
  }

  if (areZipped) admit(entries);
  return open(entries, 0);
}
