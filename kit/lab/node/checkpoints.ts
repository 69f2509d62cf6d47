import { mkdir, readFile, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { isTaken, type CourseFolder, type Place } from "./course-folder.js";
import { HttpError } from "./http-error.js";

export interface Checkpoint {
  id: string;
  last_modified: string;
}

const ID = "checkpoint";

/** One checkpoint for each file, kept where Jupyter keeps it, so that either can restore it. */
export class Checkpoints {
  constructor(private readonly course: CourseFolder) {}

  private fileOf(place: Place): string {
    const { dir, name, ext } = path.parse(place.file);
    return this.course.confine(path.join(dir, ".ipynb_checkpoints", `${name}-${ID}${ext}`));
  }

  private existing(place: Place, id: string): string {
    if (id === ID && isTaken(this.fileOf(place))) return this.fileOf(place);
    throw new HttpError(404, `${place.path} has no checkpoint "${id}".`);
  }

  async list(place: Place): Promise<Checkpoint[]> {
    const file = this.fileOf(place);
    return isTaken(file) ? [{ id: ID, last_modified: (await stat(file)).mtime.toISOString() }] : [];
  }

  async create(place: Place): Promise<Checkpoint> {
    const [bytes, file] = [await readFile(place.file), this.fileOf(place)];
    await mkdir(path.dirname(file), { recursive: true });
    await writeFileAtomic(file, bytes);
    return (await this.list(place))[0];
  }

  async restore(place: Place, id: string): Promise<void> {
    await writeFileAtomic(place.file, await readFile(this.existing(place, id)));
  }

  async remove(place: Place, id: string): Promise<void> {
    await rm(this.existing(place, id));
  }

  async move(from: Place, to: Place): Promise<void> {
    if (!isTaken(this.fileOf(from))) return;
    await mkdir(path.dirname(this.fileOf(to)), { recursive: true });
    await rename(this.fileOf(from), this.fileOf(to));
  }
}
