import { existsSync, lstatSync, realpathSync } from "node:fs";
import path from "node:path";
import { isInside } from "../../system/node/paths.js";
import { HttpError } from "./http-error.js";

/** A file as the page names it, with slashes and from the course's root, and where it is on disk. */
export interface Place {
  path: string;
  name: string;
  file: string;
}

/** Whether a name is taken, even by a link that leads nowhere. */
export function isTaken(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

/** The one way from a path in a request to the disk. Nothing outside the course is reachable. */
export class CourseFolder {
  readonly root: string;

  constructor(root: string) {
    this.root = realpathSync.native(root);
  }

  locate(requested: string): Place {
    const parts = requested.split("/").filter((part) => part !== "");
    const unfit = process.platform === "win32" ? /[\0\\:]/ : /[\0\\]/;
    if (parts.some((part) => part === ".." || unfit.test(part))) {
      throw new HttpError(403, `${requested} is not a path inside the course folder.`);
    }
    if (parts.some((part) => part.startsWith("."))) {
      throw new HttpError(404, "Names that start with a dot are hidden. Use another name.");
    }
    return {
      path: parts.join("/"),
      name: parts.at(-1) ?? "",
      file: this.confine(path.join(this.root, ...parts)),
    };
  }

  /** Returns `file` if it is inside the course once all links are followed. It need not exist. */
  confine(file: string): string {
    let existing = file;
    while (!isTaken(existing)) existing = path.dirname(existing);
    if (existsSync(existing) && isInside(this.root, realpathSync.native(existing))) return file;
    throw new HttpError(
      403,
      "That is a link that leads out of the course folder. Copy the file in instead.",
    );
  }

  /** The first place in `folder` that is free, among the names for n = 0, 1, 2, … */
  vacancy(folder: Place, nameFor: (n: number) => string): Place {
    for (let n = 0; ; n++) {
      const name = nameFor(n);
      if (name.includes("/")) throw new HttpError(400, "A name cannot hold a slash.");
      if (!isTaken(path.join(folder.file, name))) return this.locate(`${folder.path}/${name}`);
    }
  }

  parentOf(place: Place): Place {
    return this.locate(place.path.slice(0, place.path.length - place.name.length));
  }
}
