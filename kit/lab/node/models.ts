// Files as Jupyter's contents API describes them.
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { access, constants, readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { parseNotebook } from "../../course/ipynb.js";
import { decodeText } from "../../system/text.js";
import type { CourseFolder, Place } from "./course-folder.js";
import { HttpError } from "./http-error.js";
import type { Trust } from "./trust.js";

export interface Model {
  name: string;
  path: string;
  type: "directory" | "notebook" | "file";
  created: string;
  last_modified: string;
  size: number | null;
  writable: boolean;
  mimetype: string | null;
  format: "json" | "text" | "base64" | null;
  content: unknown;
  hash?: string;
  hash_algorithm?: string;
}

export interface ModelQuery {
  type?: string;
  format?: string;
  content?: string;
  hash?: string;
}

const UNLISTED = new Set(["node_modules", "dist"]);

/** The page's image viewer goes by these, and cannot guess them. */
const IMAGE_TYPES: Record<string, string | undefined> = {
  ".bmp": "image/bmp",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

const imageTypeOf = ({ name }: Place): string | undefined =>
  IMAGE_TYPES[path.extname(name).toLowerCase()];

/** A model without content. */
export async function describe(place: Place): Promise<Model> {
  const stats = await stat(place.file);
  if (!stats.isDirectory() && !stats.isFile())
    throw new HttpError(400, `${place.path} is not an ordinary file.`);
  const fileType = place.name.endsWith(".ipynb") ? "notebook" : "file";
  return {
    name: place.name,
    path: place.path,
    type: stats.isDirectory() ? "directory" : fileType,
    created: stats.birthtime.toISOString(),
    last_modified: stats.mtime.toISOString(),
    size: stats.isDirectory() ? null : stats.size,
    writable: await access(place.file, constants.W_OK).then(
      () => true,
      () => false,
    ),
    mimetype: (stats.isFile() && imageTypeOf(place)) || null,
    format: null,
    content: null,
  };
}

export async function readModel(
  course: CourseFolder,
  trust: Trust,
  place: Place,
  query: ModelQuery,
): Promise<Model> {
  const model = await describe(place);
  const type = (query.type ?? model.type) as Model["type"];
  if (
    (type === "directory") !== (model.type === "directory") ||
    !["directory", "notebook", "file"].includes(type)
  ) {
    throw new HttpError(400, `${place.path} is a ${model.type}, not a ${type}.`, "bad type");
  }
  const wantsContent = query.content !== "0";
  if (type === "directory")
    return wantsContent ? { ...model, format: "json", content: await list(course, place) } : model;
  if (!wantsContent && query.hash !== "1") return { ...model, type };

  const bytes = await readFile(place.file);
  // The page compares hashes before it saves, and so notices a change on disk.
  const hashed = {
    ...model,
    type,
    hash: createHash("sha256").update(bytes).digest("hex"),
    hash_algorithm: "sha256",
  };
  if (!wantsContent) return hashed;
  if (type === "file") return { ...hashed, ...fileContent(place, bytes, query.format) };
  const notebook = parseNotebook(bytes, place.path);
  trust.mark(notebook);
  return { ...hashed, format: "json", content: notebook };
}

async function list(course: CourseFolder, folder: Place): Promise<Model[]> {
  const names = (await readdir(folder.file)).filter(
    (name) => folder.path !== "" || !UNLISTED.has(name),
  );
  const models = await Promise.allSettled(
    names.map(async (name) => describe(course.locate(`${folder.path}/${name}`))),
  );
  // Hidden files, and links that lead outside, are refused and so left out.
  return models.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
}

function fileContent(
  place: Place,
  bytes: Buffer,
  format: string | undefined,
): Pick<Model, "format" | "mimetype" | "content"> {
  const isUtf16 = ["fffe", "feff"].includes(bytes.toString("hex", 0, 2));
  if (format !== "base64" && (isUtf8(bytes) || (isUtf16 && format === "text"))) {
    return {
      format: "text",
      mimetype: imageTypeOf(place) ?? "text/plain",
      content: isUtf16 ? decodeText(bytes) : bytes.toString(),
    };
  }
  if (format === "text")
    throw new HttpError(
      400,
      `${place.path} is not UTF-8 text. Save it as UTF-8 to edit it here.`,
      "bad format",
    );
  return {
    format: "base64",
    mimetype: imageTypeOf(place) ?? "application/octet-stream",
    content: bytes.toString("base64"),
  };
}
