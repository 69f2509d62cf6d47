// A list of files, seen as a folder.
import type { HandedIn } from "./read-files.js";

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const isLoose = ({ parts }: HandedIn): boolean => parts.length === 1;
/** Whether it is, or could hold, an answer. */
export const isWork = ({ text, identity, unread, refusal }: HandedIn): boolean =>
  (text ?? identity ?? unread ?? refusal) !== undefined;

/** The folders and zips in a folder, each with its files. */
export function foldersOf(files: HandedIn[]): [string, HandedIn[]][] {
  const groups = groupBy(
    files.filter((file) => !isLoose(file)),
    ({ parts }) => parts[0],
  );
  return [...groups].map(([name, own]) => [
    name,
    own.map((file) => ({ ...file, parts: file.parts.slice(1) })),
  ]);
}
