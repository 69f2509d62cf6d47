import { appendFile, cp, mkdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { asNotebook, emptyNotebook, serializeNotebook } from "../../course/ipynb.js";
import { isInside } from "../../system/node/paths.js";
import type { Checkpoints } from "./checkpoints.js";
import { isTaken, type CourseFolder, type Place } from "./course-folder.js";
import { HttpError } from "./http-error.js";
import { describe } from "./models.js";
import type { Trust } from "./trust.js";

/** The body of a request to save. */
export interface Upload {
  type?: string;
  format?: string;
  content?: unknown;
  /** A large upload comes in pieces 1, 2, …, and −1 for the last. */
  chunk?: number;
}

/** The changes that the page can make to files. None of them can leave a file half written. */
export class Contents {
  constructor(
    private readonly course: CourseFolder,
    private readonly trust: Trust,
    private readonly checkpoints: Checkpoints,
  ) {}

  async save(place: Place, upload: Upload): Promise<void> {
    if (upload.type === "directory") return void (await mkdir(place.file, { recursive: true }));
    const bytes = this.bytesOf(place, upload);
    const old = isTaken(place.file) ? await describe(place) : undefined;
    if (old?.type === "directory")
      throw new HttpError(400, `${place.path} is a folder. Choose another name.`);
    if (old && !old.writable)
      throw new HttpError(403, `${place.path} is read-only. Save it under another name.`);
    if (upload.chunk === undefined) return writeFileAtomic(place.file, bytes);

    const pieces = this.course.confine(
      path.join(path.dirname(place.file), `.${place.name}.upload`),
    );
    if (upload.chunk !== 1 && !isTaken(pieces))
      throw new HttpError(400, "The start of this upload is missing. Upload the file again.");
    await (upload.chunk === 1 ? writeFile : appendFile)(pieces, bytes);
    if (upload.chunk === -1) await rename(pieces, place.file);
  }

  private bytesOf(place: Place, { type, format, content }: Upload): Buffer {
    if (type === "notebook") {
      const notebook = asNotebook(content, place.path);
      this.trust.remember(notebook);
      return Buffer.from(serializeNotebook(notebook));
    }
    if (
      type !== "file" ||
      typeof content !== "string" ||
      (format !== "text" && format !== "base64")
    ) {
      throw new HttpError(
        400,
        'To save, give a "type", and for a file its "content" and a "format" of text or base64.',
      );
    }
    if (format === "base64" && /[^\w+/=\s-]/.test(content))
      throw new HttpError(400, "The content is not base64.", "bad format");
    return Buffer.from(content, format === "text" ? "utf8" : "base64");
  }

  /** Makes an empty notebook, file or folder under a name that is free. */
  async create(folder: Place, type: string | undefined, ext = ""): Promise<Place> {
    if (type === "directory") {
      const place = this.course.vacancy(folder, (n) => `Untitled Folder ${n || ""}`.trim());
      await mkdir(place.file);
      return place;
    }
    const isNotebook = type === "notebook" || (type === undefined && ext === ".ipynb");
    const suffix = ext.replace(/^(?=[^.])/, ".");
    const place = this.course.vacancy(folder, (n) =>
      isNotebook ? `Untitled${n || ""}.ipynb` : `untitled${n || ""}${suffix}`,
    );
    await writeFile(place.file, isNotebook ? serializeNotebook(emptyNotebook()) : "", {
      flag: "wx",
    });
    return place;
  }

  async copy(source: Place, folder: Place): Promise<Place> {
    const { name, ext } = path.parse(source.name);
    const isFolder = (await describe(source)).type === "directory";
    if (isFolder && isInside(source.file, folder.file))
      throw new HttpError(400, "A folder cannot be copied into itself.");
    const place = this.course.vacancy(folder, (n) =>
      n ? `${name.replace(/-Copy\d+$/, "")}-Copy${n}${ext}` : source.name,
    );
    // Links stay links, so that a copy cannot bring in what lies outside.
    if (isFolder)
      await cp(source.file, place.file, { recursive: true, force: false, verbatimSymlinks: true });
    else await writeFile(place.file, await readFile(source.file), { flag: "wx" });
    return place;
  }

  async move(from: Place, to: Place): Promise<void> {
    if (from.path === "")
      throw new HttpError(400, "The course folder itself cannot be renamed here.");
    const { ino } = await stat(from.file);
    // Where letter case does not count, "a" → "A" finds the file itself under the new name.
    const isCaseChange = from.path.toLowerCase() === to.path.toLowerCase();
    if (isTaken(to.file) && !(isCaseChange && (await stat(to.file)).ino === ino)) {
      throw new HttpError(409, `${to.path} exists already. Choose another name.`);
    }
    await rename(from.file, to.file);
    await this.checkpoints.move(from, to);
  }
}
