// Which rows of a gradebook a piece of work belongs to.
import { isAlike, isSameName } from "../people.js";
import type { Account } from "../platforms/platform.js";
import { namesTeam } from "../submissions/folder-names.js";
import type { Student } from "../submissions/students.js";
import type { Roster, Row } from "./roster.js";

/** The rows that get a student's grade, or why none does. */
export interface Placing {
  rows: Row[];
  /** It follows the student's name. */
  why?: string;
  remark?: string;
}

function theOnly(roster: Roster, rows: Row[]): Placing {
  if (rows.length === 1) return { rows };
  return {
    rows: [],
    why:
      rows.length > 0
        ? `could be ${rows.map((row) => roster.who(row)).join(" or ")}`
        : "did not match any row",
  };
}

function asTeam(roster: Roster, { name, account }: Student): Placing | undefined {
  const teams = roster.teamsCalled(name, account?.platform);
  if (teams.length > 1) return { rows: [], why: "could be any of several teams with such a name" };
  return teams.length > 0 ? { rows: teams[0] } : undefined;
}

/** The number is a person's, and the name that one's or the team's. */
function byMembersNumber(roster: Roster, name: string, row: Row): Placing | undefined {
  const teams = [...roster.teams.values()].filter((rows) => rows.includes(row));
  const named = [...roster.teams].find(
    ([team, rows]) => rows.includes(row) && isSameName(team, name),
  )?.[1];
  if (named) return { rows: named };
  if (isAlike(name, roster.nameOf(row))) return { rows: [row] };
  if (teams.length === 1) return { rows: teams[0] };
  if (roster.withName(name).length > 0) return undefined;
  return {
    rows: [row],
    remark: `is not the name of ${roster.who(row)}, who got the grade. If it is a team, give --teams to fill every member's cell.`,
  };
}

/** The number is a team's or a person's, and nothing but the name tells which. */
function byOwnNumber(roster: Roster, student: Student, row?: Row): Placing | undefined {
  const { name, account } = student;
  if (account?.isAnonymous) return row && { rows: [row] };
  const team = asTeam(roster, student);
  if (team || !row) return team;
  const isBlind = roster.nameOf(row) === "" && roster.teams.size === 0;
  return (isBlind ? !namesTeam(name) : isAlike(name, roster.nameOf(row)))
    ? { rows: [row] }
    : undefined;
}

/** A number alone proves nothing. The name must agree. */
function byAccount(roster: Roster, student: Student, { id, platform }: Account): Placing {
  const row = roster.withAccount(id).at(0);
  if (row && isSameName(student.name, roster.nameOf(row))) return { rows: [row] };
  const placing = platform.teamsUseMembersNumber
    ? row && byMembersNumber(roster, student.name, row)
    : byOwnNumber(roster, student, row);
  if (placing || !row) return placing ?? theOnly(roster, []);
  return {
    rows: [],
    why: `has the number of ${roster.who(row)}, but not the name. If it is a team, give --teams`,
  };
}

function byName(roster: Roster, student: Student): Placing {
  const { name, account, identities } = student;
  const named = roster.find(name);
  const team = named.length === 0 ? asTeam(roster, student) : undefined;
  if (team) return team;
  const inside = [...new Set(identities.flatMap((identity) => roster.rowsOf(identity)))];
  // The zip's own word settles namesakes and nicknames. It never overrules a platform, nor silently a folder.
  const agrees = inside.length > 0 && inside.every((row) => named.includes(row));
  if (agrees) return theOnly(roster, inside);
  if (account && named.length > 0) return theOnly(roster, named);
  if (namesTeam(name) && named.length === 0)
    return { rows: [], why: "is a team whose members are not known. Give --teams" };
  return theOnly(roster, [...new Set([...named, ...inside])]);
}

/** The platform has told who uploaded it, but a team may have further members. */
function byMembers(roster: Roster, student: Student): Placing {
  const placings = student.members.map((member) => ({
    member,
    ...theOnly(roster, roster.rowsOf(member)),
  }));
  const rows = [
    ...new Set([
      ...placings.flatMap((each) => each.rows),
      ...(asTeam(roster, student)?.rows ?? []),
    ]),
  ];
  const missing = placings
    .filter(({ why }) => why)
    .map(({ member, why }) => `${member.name} ${why}`);
  if (rows.length === 0) return { rows, why: placings[0].why };
  return {
    rows,
    remark: missing.length > 0 ? `has a member without a grade: ${missing.join("; ")}.` : undefined,
  };
}

export function place(roster: Roster, student: Student): Placing {
  const { account, members } = student;
  if (members.length > 0) return byMembers(roster, student);
  const isHome =
    account && account.platform === roster.platform && (account.id || !account.isAnonymous);
  return isHome ? byAccount(roster, student, account) : byName(roster, student);
}
