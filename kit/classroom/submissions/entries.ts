// The files in a folder of submissions, less what systems and tools leave lying about.
import { lstatSync, readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { isInside } from "../../system/node/paths.js";
import { escapes, type Entry } from "../../system/node/zip.js";

const PACKAGE = "bench bin dist docs kit lib scripts solutions test validation".split(" ");

export const pathOf = ({ parts }: Pick<Entry, "parts">): string => parts.join("/");

export const fileName = ({ parts }: Pick<Entry, "parts">): string => parts.at(-1) ?? "";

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

/** Leaves out the package in a whole course folder or checkout, whose files have names like those of answers. */
export function withoutKit(entries: Entry[]): Entry[] {
  const roots = (mark: RegExp): string[] =>
    entries.flatMap((entry) => mark.exec(pathOf(entry))?.[1] ?? []);
  const kits = [
    ...roots(/^((?:.*\/)?statphys\/)course\.json$/),
    ...roots(/^((?:.*\/)?)bin\/statphys\.js$/).flatMap((root) =>
      PACKAGE.map((part) => `${root}${part}/`),
    ),
  ];
  return entries.filter((entry) => !kits.some((kit) => pathOf(entry).startsWith(kit)));
}
