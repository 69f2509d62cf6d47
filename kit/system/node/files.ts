import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { decodeText } from "../text.js";

/** The files below a folder, from `root` and with slashes, less hidden ones and packages. */
export function filesBelow(root: string, folder = ""): string[] {
  const stats = statSync(path.join(root, folder), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [folder] : [];
  return readdirSync(path.join(root, folder))
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => filesBelow(root, path.posix.join(folder, name)));
}

/** A fingerprint that does not change when git or an editor changes the line ends. */
export function digest(content: string | Buffer): string {
  const text = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(text, "latin1").digest("base64url").slice(0, 22);
}

export function digestOfFile(file: string): string | undefined {
  return existsSync(file) ? digest(readFileSync(file)) : undefined;
}

/** In any encoding and with any line ends; empty if there is no such file. */
export function textOf(file: string): string {
  return existsSync(file) ? decodeText(readFileSync(file)).replace(/\r\n?/g, "\n") : "";
}

/** Writes all of a file or none of it, and makes its folder. */
export function save(file: string, content: string | Buffer, mode?: number): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileAtomic.sync(file, content, { mode, fsync: false });
}

/** The first of name.tag.ext, name.tag-2.ext, … that `isFree`. */
export function nameBeside(
  file: string,
  tag: string,
  isFree = (name: string): boolean => !existsSync(name),
): string {
  const ending = path.extname(file);
  for (let n = 1; ; n++) {
    const name = `${file.slice(0, file.length - ending.length)}.${tag}${n > 1 ? `-${n}` : ""}${ending}`;
    if (isFree(name)) return name;
  }
}

/** A person's name as a part of a file's name, on any system. */
export function fileNameOf(name: string): string {
  const words = name.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["student"];
  const joined = [...words.join("-")].slice(0, 50).join("");
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(joined) ? `${joined}-` : joined;
}

/** Changes whenever any file below these folders of `root` does. */
export function digestOfFolders(root: string, folders: string[]): string {
  const files = folders.flatMap((folder) => filesBelow(root, folder));
  return digest(files.map((file) => `${file} ${digestOfFile(path.join(root, file))}`).join());
}
