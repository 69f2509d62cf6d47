// Sorts the files of a class by whose they are, from their paths alone.
import { IDENTITY_FILE } from "./identity.js";
import { escapes, type Entry } from "../../system/node/zip.js";
import { isZip, pathOf, withoutLitter } from "./entries.js";

/** A student's number in a learning platform, which is also in its gradebook. */
export interface Account {
  platform: "moodle" | "canvas";
  id: string;
}

/** What one student handed in. */
export interface Bundle {
  name: string;
  account?: Account;
  /** Only the name of a zip, so the name inside it is the better one. */
  isProvisional?: boolean;
  isLate?: boolean;
  entries: Entry[];
}

const MOODLE = /^(.+?)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)$/;
const CANVAS = /^(.+?)(_late)?_(\d+)_\d+_(.+)$/i;

/** Whose file this is, with the platform's prefix taken off its path. */
function ownerOf(entry: Entry): Bundle | undefined {
  const [top, ...below] = entry.parts;
  const at = (...parts: string[]): Entry[] => [{ ...entry, parts: parts.filter(Boolean) }];
  const moodle = MOODLE.exec(top);
  if (moodle) {
    const [, name, id, file] = moodle;
    return { name, account: { platform: "moodle", id }, entries: at(file, ...below) };
  }
  // Canvas's downloads are flat. A folder with such a name is one of their zips, unpacked.
  const canvas = CANVAS.exec(top);
  if (canvas) {
    const [, name, late, id, file] = canvas;
    return {
      name,
      account: { platform: "canvas", id },
      isLate: Boolean(late),
      entries: at(file, ...below),
    };
  }
  if (below.length > 0) return { name: top, entries: at(...below) };
  return isZip(entry)
    ? { name: top.slice(0, -4), isProvisional: true, entries: [entry] }
    : undefined;
}

/** Whether these are the files of one student, and not of a class. */
function isOneWork(entries: Entry[], lectures: string[]): boolean {
  const owned = entries.filter((entry) => ownerOf(entry));
  const isPartOfCourse = ({ parts: [top] }: Entry): boolean =>
    [IDENTITY_FILE, "exercises", ...lectures].includes(top);
  return (
    entries.some(isPartOfCourse) ||
    (owned.length === 0 && entries.some((entry) => /\.ts$/i.test(pathOf(entry))))
  );
}

/** The class inside a folder that holds nothing else, as zipping a folder leaves it. */
function unwrapped(entries: Entry[], lectures: string[]): Entry[] {
  const [top] = entries[0].parts;
  const isWrapper =
    entries.every(({ parts }) => parts.length > 1 && parts[0] === top) &&
    !ownerOf(entries[0])?.account;
  if (!isWrapper) return entries;
  const inner = entries.map((entry) => ({ ...entry, parts: entry.parts.slice(1) }));
  if (isOneWork(inner, lectures)) return entries;
  const deeper = unwrapped(inner, lectures);
  const owners = deeper.flatMap((entry) => ownerOf(entry) ?? []);
  const isClass =
    new Set(owners.map(({ name }) => name)).size > 1 || owners.some(({ account }) => account);
  return isClass ? deeper : entries;
}

/** `name` is for the student, should all the files turn out to be one's. */
export function bundlesOf(
  all: Entry[],
  name: string,
  lectures: string[],
): { bundles: Bundle[]; strays: string[] } {
  const isNobodys = (entry: Entry): boolean =>
    escapes({ ...entry, parts: entry.parts.slice(0, 1) });
  const strays = all.filter(isNobodys).map(pathOf);
  const entries = withoutLitter(all).filter((entry) => !isNobodys(entry));
  if (entries.length === 0) return { bundles: [], strays };
  if (isOneWork(entries, lectures))
    return { bundles: [{ name, isProvisional: true, entries: all }], strays: [] };

  const bundles = new Map<string, Bundle>();
  for (const entry of unwrapped(entries, lectures)) {
    const owner = isNobodys(entry) ? undefined : ownerOf(entry);
    if (!owner) {
      strays.push(pathOf(entry));
      continue;
    }
    const key = JSON.stringify(owner.account ?? entry.parts[0]);
    if (bundles.has(key)) bundles.get(key)?.entries.push(...owner.entries);
    else bundles.set(key, owner);
  }
  return { bundles: [...bundles.values()], strays };
}
