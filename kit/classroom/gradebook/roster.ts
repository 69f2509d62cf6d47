// The people of a gradebook, their teams, and which of them have handed in a piece of work.
import { InputError } from "../../../lib/core/errors.js";
import { readSheet } from "../../system/node/sheet.js";
import { isAlike, isSameId, isSameName, tidy, type Person } from "../people.js";
import { TEAM_TITLE, type Layout } from "../platforms/layout.js";
import type { Account, Platform } from "../platforms/platform.js";
import { namesTeam } from "../submissions/folder-names.js";
import type { Student } from "../submissions/students.js";

export type Row = string[];

/** The rows that get a student's grade, or why none does. */
export interface Placing {
  rows: Row[];
  /** It follows the student's name. */
  why?: string;
  remark?: string;
}

export class Roster {
  private readonly teams = new Map<string, Row[]>();

  /** `platform` has exported the gradebook. */
  constructor(
    readonly layout: Layout,
    private readonly platform?: Platform,
  ) {
    for (const row of layout.people)
      for (const column of layout.teams) this.join(row[column] ?? "", row);
  }

  /** A table that was typed by hand may spell one team in several ways. */
  private join(given: string, row: Row): void {
    const plain = (name: string): string =>
      tidy(name.normalize("NFKC")).toLowerCase().replace(/\.$/, "");
    const team =
      [...this.teams.keys()].find((each) => plain(each) === plain(given)) ?? given.trim();
    if (team) this.teams.set(team, [...new Set([...(this.teams.get(team) ?? []), row])]);
  }

  /** Reads Canvas's export of a group set, or any table with a column "Group" or "Team". Returns who is unknown. */
  addTeams(file: string): string[] {
    const [titles = [], ...rows] = readSheet(
      file,
      "a CSV with a row for each member of a team",
    ).rows.filter((row) => row.filter((cell) => cell.trim()).length > 1);
    const [team, account] = [TEAM_TITLE, /^canvas_user_id$/].map((title) =>
      titles.findIndex((each) => title.test(each)),
    );
    if (team < 0)
      throw new InputError(
        `${file} has no column "Team", "Group" or "group_name". Give its column of teams such a title.`,
      );
    return rows
      .filter((row) => row[team]?.trim())
      .flatMap((row) => {
        const cells = row.filter((_, n) => n !== team && !/group|section/i.test(titles[n] ?? ""));
        const found = [
          this.platform?.teamsUseMembersNumber ? this.withAccount(row[account]?.trim()) : [],
          ...[...cells, cells.slice(0, 2).join(" ")].map((cell) => this.find(cell)),
        ].find((some) => some.length === 1);
        if (found) this.join(row[team], found[0]);
        return found
          ? []
          : `${tidy(cells[0])} of ${tidy(row[team])} matches no single row of the gradebook.`;
      });
  }

  nameOf(row: Row): string {
    return tidy(this.layout.names.map((n) => row[n] ?? "").join(" "));
  }

  /** Enough to find the row. */
  who(row: Row): string {
    return tidy(row.slice(0, Math.max(1, Math.min(2, this.layout.grade))).join(" · "));
  }

  /** The same in every export. */
  keyOf(row: Row): string {
    return this.accountIn(row) ?? this.layout.ids.map((n) => row[n]).join();
  }

  private accountIn(row: Row): string | undefined {
    return /\d+(?=\s*$)/.exec(row[this.layout.accounts ?? -1] ?? "")?.[0];
  }

  withAccount(id?: string): Row[] {
    return this.layout.people.filter((row) => id !== undefined && this.accountIn(row) === id);
  }

  private withId(id: string): Row[] {
    return this.layout.people.filter((row) =>
      this.layout.ids.some((n) => isSameId(id, row[n] ?? "")),
    );
  }

  private withName(name: string): Row[] {
    const { people, names } = this.layout;
    return people.filter((row) =>
      [this.nameOf(row), ...names.map((n) => row[n] ?? "")].some((each) => isSameName(name, each)),
    );
  }

  /** By a name, an id or a login. */
  find(text: string): Row[] {
    return [...new Set([...this.withId(text), ...this.withName(text)])];
  }

  /** An id and a name that lead to different rows decide nothing. */
  rowsOf({ name, id }: Person): Row[] {
    const [byId, byName] = [this.withId(id), this.withName(name)];
    const byBoth = byId.filter((row) => byName.includes(row));
    return byBoth.length > 0 ? byBoth : [...byId, ...byName];
  }

  private teamsCalled(name: string, platform?: Platform): Row[][] {
    const spell = (text: string): string => (platform?.spell?.(text) ?? text).normalize("NFC");
    const all = [...this.teams];
    const exact = all.filter(([team]) => spell(team) === spell(name));
    return (exact.length > 0 ? exact : all.filter(([team]) => isSameName(team, name))).map(
      ([, rows]) => rows,
    );
  }

  has(name: string): boolean {
    return (
      this.withName(name).length > 0 ||
      (name.length > 2 && this.withId(name).length > 0) ||
      this.teamsCalled(name).length > 0
    );
  }

  private theOnly(rows: Row[]): Placing {
    if (rows.length === 1) return { rows };
    return {
      rows: [],
      why:
        rows.length > 0
          ? `could be ${rows.map((row) => this.who(row)).join(" or ")}`
          : "did not match any row",
    };
  }

  private asTeam({ name, account }: Student): Placing | undefined {
    const teams = this.teamsCalled(name, account?.platform);
    if (teams.length > 1)
      return { rows: [], why: "could be any of several teams with such a name" };
    return teams.length > 0 ? { rows: teams[0] } : undefined;
  }

  /** A number alone proves nothing, since a team's may be a person's too. The name must agree. */
  private byAccount(student: Student, { id, platform, isAnonymous }: Account): Placing {
    const { name } = student;
    const row = this.withAccount(id).at(0);
    const isNamed = (agree: typeof isAlike): boolean =>
      row !== undefined && agree(name, this.nameOf(row));
    if (row && isNamed(isSameName)) return { rows: [row] };
    if (platform.teamsUseMembersNumber) {
      if (!row || isNamed(isAlike)) return this.theOnly(row ? [row] : []);
      const teams = [...this.teams.values()].filter((rows) => rows.includes(row));
      const team =
        teams.length === 1 ? teams[0] : this.teamsCalled(name).find((rows) => rows.includes(row));
      if (team) return { rows: team };
      if (this.withName(name).length === 0)
        return {
          rows: [row],
          remark: `is not the name of ${this.who(row)}, who got the grade. If it is a team, give --teams to fill every member's cell.`,
        };
    } else {
      const team = isAnonymous ? undefined : this.asTeam(student);
      if (team) return team;
      if (!row) return this.theOnly([]);
      if (
        isAnonymous ||
        isNamed(isAlike) ||
        (this.nameOf(row) === "" && this.teams.size === 0 && !namesTeam(name))
      )
        return { rows: [row] };
    }
    return {
      rows: [],
      why: `has the number of ${this.who(row)}, but not the name. If it is a team, give --teams`,
    };
  }

  private byName(student: Student): Placing {
    const { name, account, identities } = student;
    const named = this.find(name);
    const team = named.length === 0 ? this.asTeam(student) : undefined;
    if (team) return team;
    const inside = [...new Set(identities.flatMap((identity) => this.rowsOf(identity)))];
    // The zip's own word settles namesakes and nicknames. It never overrules a platform, nor silently a folder.
    const agrees = inside.length > 0 && inside.every((row) => named.includes(row));
    if (agrees) return this.theOnly(inside);
    if (account && named.length > 0) return this.theOnly(named);
    if (namesTeam(name) && named.length === 0)
      return { rows: [], why: "is a team whose members are not known. Give --teams" };
    return this.theOnly([...new Set([...named, ...inside])]);
  }

  /** The platform has told who uploaded it, but a team may have further members. */
  private byMembers(student: Student): Placing {
    const placings = student.members.map((member) => ({
      member,
      ...this.theOnly(this.rowsOf(member)),
    }));
    const rows = [
      ...new Set([...placings.flatMap((each) => each.rows), ...(this.asTeam(student)?.rows ?? [])]),
    ];
    const missing = placings
      .filter(({ why }) => why)
      .map(({ member, why }) => `${member.name} ${why}`);
    if (rows.length === 0) return { rows, why: placings[0].why };
    return {
      rows,
      remark:
        missing.length > 0 ? `has a member without a grade: ${missing.join("; ")}.` : undefined,
    };
  }

  place(student: Student): Placing {
    const { account, members } = student;
    if (members.length > 0) return this.byMembers(student);
    const isHome =
      account && account.platform === this.platform && (account.id || !account.isAnonymous);
    return isHome ? this.byAccount(student, account) : this.byName(student);
  }
}
