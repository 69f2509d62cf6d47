// ILIAS's exercise: "Download All Submissions" has a spreadsheet beside a folder with a folder for each member.
import type { Claim, Platform } from "./platform.js";

/** Last name, first name, login and the user's number. */
const MEMBER = /^([^_\d]+)_([^_\d]+)_(.+)_(\d+)$/;
/** A team's folder holds what each member has uploaded. */
const TEAM = /^\p{L}+[ _]\d+$/u;
const LATE = /^(late|versp\p{L}+)[\p{L} _]*[ _]-[ _]/iu;

function claim(path: string[]): Claim | undefined {
  const isTeam = /^(team|[ée]quipe|equipo)/i.test(path[0]) && TEAM.test(path[0]);
  const [folder = "", file, ...below] = path.slice(isTeam ? 1 : 0);
  const [, last, first, login] = MEMBER.exec(folder) ?? [];
  if (!login || file === undefined) return undefined;
  return {
    key: path[0],
    name: path[0],
    person: { name: `${first} ${last}`, id: login },
    isLate: LATE.test(file),
    parts: [...(isTeam ? [folder] : []), file.replace(LATE, ""), ...below],
  };
}

export const ilias: Platform = { name: "ILIAS", claims: (paths) => paths.map(claim) };
