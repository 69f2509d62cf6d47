import type { Person } from "../people.js";
import { PLATFORMS } from "../platforms/index.js";
import type { Account, Claim, Platform } from "../platforms/platform.js";
import type { HandedIn } from "./read-files.js";
import { groupBy } from "./tree.js";

/** What one student or team handed in. */
export interface Bundle {
  name: string;
  account?: Account;
  /** Only the name of a zip, so the name inside it is the better one. */
  isProvisional?: boolean;
  isLate?: boolean;
  /** Those who uploaded it, as far as the platform tells. */
  members: Person[];
  /** Its names in the platform's download. */
  uploads: string[];
  files: HandedIn[];
}

/** The bundles that a platform's names make of a folder, and the files that are left. */
export function byPlatform(files: HandedIn[]): { bundles: Bundle[]; rest: HandedIn[] } {
  const bundles: Bundle[] = [];
  let rest = files;
  for (const platform of PLATFORMS) {
    const claims = platform.claims(rest.map(({ parts }) => parts));
    const claimed = rest.flatMap((file, n) => (claims[n] ? [[file, claims[n]] as const] : []));
    for (const own of groupBy(claimed, ([, { key }]) => key).values())
      bundles.push(bundleOf(platform, own));
    rest = rest.filter((_, n) => !claims[n]);
  }
  return { bundles, rest };
}

function bundleOf(platform: Platform, claimed: (readonly [HandedIn, Claim])[]): Bundle {
  const { name, id, isAnonymous } = claimed[0][1];
  const members = new Map(
    claimed.flatMap(([, { person }]) => (person ? [[person.id, person]] : [])),
  );
  return {
    name,
    account: { platform, id, isAnonymous },
    isLate: claimed.some(([, { isLate }]) => isLate),
    members: [...members.values()],
    uploads: [...new Set(claimed.map(([{ parts }]) => parts[0]))],
    files: claimed.map(([file, { parts }]) => ({ ...file, parts })),
  };
}
