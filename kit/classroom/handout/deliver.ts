import { existsSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../../lib/core/errors.js";
import { digest, digestOfFile, nameBeside, save } from "../../system/node/files.js";
import { asJson } from "../../system/json.js";
import { lectureOf, partOf, type Handout } from "./handout.js";
import { hasManifest, KIT, MANIFEST, readManifest, type Manifest } from "./manifest.js";

export interface Delivery {
  added: string[];
  replaced: string[];
  removed: string[];
  /** Where the student's version and ours now are, for each file that both have changed. */
  kept: { yours: string; ours: string }[];
  /** Files that it would have changed, had the folder not had them from a later hand-out. */
  outdated: string[];
}

export function manifestOf({ release, lectures, made, files }: Handout): Manifest {
  const digests = [...files].map(([name, content]) => [name, digest(content)] as const);
  return { version: 1, release, lectures, made, files: Object.fromEntries(digests) };
}

/**
 * Brings a hand-out into a course folder. It replaces or removes only what is as we left it, and unless
 * it `isForced`, nothing that came with a later hand-out.
 */
export function deliver(handout: Handout, course: string, { isForced = false } = {}): Delivery {
  const before = hasManifest(course)
    ? readManifest(course)
    : manifestOf({ ...handout, made: {}, files: new Map() });
  if (!isForced && handout.release.localeCompare(before.release, "en", { numeric: true }) < 0) {
    throw new InputError(
      `That is version ${handout.release}, and this folder already has ${before.release}. Use the newer one.`,
    );
  }
  const given = { ...before.files };
  const delivery: Delivery = { added: [], replaced: [], removed: [], kept: [], outdated: [] };
  const made = { ...before.made };
  const isOlder = (part: string): boolean =>
    !isForced && (handout.made[part] ?? "") < (before.made?.[part] ?? "");
  const at = (name: string): string => path.join(course, name);
  const isOurs = (name: string): boolean => name in given && digestOfFile(at(name)) === given[name];
  function put(name: string, content: Buffer): void {
    save(at(name), content, content.toString("latin1", 0, 2) === "#!" ? 0o755 : undefined);
    given[name] = digest(content);
  }

  for (const [name, content] of handout.files) {
    const [present, wanted] = [digestOfFile(at(name)), digest(content)];
    const part = partOf(name);
    if (isOlder(part) && given[name] !== wanted) {
      delivery.outdated.push(name);
      continue;
    }
    if (!isOlder(part) && handout.made[part]) made[part] = handout.made[part];
    if (present !== wanted && (present === undefined || isOurs(name))) {
      put(name, content);
      delivery[present ? "replaced" : "added"].push(name);
    } else if (present !== wanted && given[name] !== wanted) {
      if (name.startsWith(`${KIT}/`)) {
        // The package only works as a whole, so here it is the student's version that steps aside.
        const yours = nameBeside(name, "yours", (other) => !existsSync(at(other)));
        renameSync(at(name), at(yours));
        put(name, content);
        delivery.kept.push({ yours, ours: name });
      } else {
        const isFree = (other: string): boolean =>
          isOurs(other) || (digestOfFile(at(other)) ?? wanted) === wanted;
        const ours = nameBeside(name, "new", isFree);
        put(ours, content);
        delivery.kept.push({ yours: name, ours });
      }
    }
    given[name] = wanted;
  }

  for (const name of Object.keys(before.files)) {
    const lecture = lectureOf(name);
    const isCovered = lecture === undefined || (handout.lectures?.includes(lecture) ?? true);
    if (
      !isCovered ||
      isOlder(partOf(name)) ||
      handout.files.has(name.replace(/\.new(-\d+)?(?=(\.\w+)?$)/, "")) ||
      name.startsWith(".")
    )
      continue;
    if (isOurs(name)) {
      rmSync(at(name));
      delivery.removed.push(name);
    }
    delete given[name];
  }

  const lectures =
    before.lectures &&
    handout.lectures &&
    [...new Set([...before.lectures, ...handout.lectures])].sort();
  save(
    at(MANIFEST),
    asJson({
      version: 1,
      release: handout.release,
      lectures,
      made,
      files: given,
    } satisfies Manifest),
  );
  return delivery;
}
