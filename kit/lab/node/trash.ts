import { randomUUID } from "node:crypto";
import { lstat, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import type { CourseFolder, Place } from "./course-folder.js";
import { HttpError } from "./http-error.js";

export interface TrashEntry {
  id: string;
  path: string;
  deleted: string;
}

const VERSION = 1;

/** Deleting moves a file to `.statphys/trash/<id>/`, and notes in `<id>.json` where it was. */
export class Trash {
  constructor(private readonly course: CourseFolder) {}

  private inside(...parts: string[]): string {
    return this.course.confine(path.join(this.course.root, ".statphys", "trash", ...parts));
  }

  async put(place: Place): Promise<void> {
    if (place.path === "") throw new HttpError(400, "The course folder itself cannot be deleted.");
    await lstat(place.file);
    const id = randomUUID();
    const note = { version: VERSION, path: place.path, deleted: new Date().toISOString() };
    await mkdir(this.inside(id), { recursive: true });
    await writeFile(this.inside(`${id}.json`), JSON.stringify(note));
    await rename(place.file, this.inside(id, place.name));
  }

  /** The latest first. */
  async list(): Promise<TrashEntry[]> {
    const files = await readdir(this.inside()).catch(() => []);
    const notes = await Promise.allSettled(
      files
        .filter((file) => file.endsWith(".json"))
        .map(async (file): Promise<TrashEntry> => {
          const note = JSON.parse(await readFile(this.inside(file), "utf8")) as TrashEntry;
          return {
            id: path.parse(file).name,
            path: String(note.path),
            deleted: String(note.deleted),
          };
        }),
    );
    const entries = notes.flatMap((note) => (note.status === "fulfilled" ? [note.value] : []));
    return entries.sort((a, b) => b.deleted.localeCompare(a.deleted));
  }

  /** Puts a file back; beside its old place, if that has been taken since. */
  async restore(id: string): Promise<Place> {
    const entry = (await this.list()).find((each) => each.id === id);
    if (!entry) throw new HttpError(404, "That is no longer in the trash.");
    const old = this.course.locate(entry.path);
    const folder = this.course.parentOf(old);
    const { name, ext } = path.parse(old.name);
    await mkdir(folder.file, { recursive: true });
    const place = this.course.vacancy(folder, (n) => (n ? `${name}-Restored${n}${ext}` : old.name));
    await rename(path.join(this.inside(id), old.name), place.file);
    await rm(this.inside(`${id}.json`));
    await rm(this.inside(id), { recursive: true });
    return place;
  }
}
