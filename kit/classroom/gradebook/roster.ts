// The people of a gradebook, and their teams.
import { isSameId, isSameName, tidy, type Person } from "../people.js";
import type { Layout } from "../platforms/layout.js";
import type { Platform } from "../platforms/platform.js";

export type Row = string[];

export class Roster {
  readonly teams = new Map<string, Row[]>();

  /** `platform` has exported the gradebook. */
  constructor(
    readonly layout: Layout,
    readonly platform?: Platform,
  ) {
    for (const row of layout.people)
      for (const column of layout.teams) this.join(row[column] ?? "", row);
  }

  /** A table that was typed by hand may spell one team in several ways. */
  join(given: string, row: Row): void {
    const plain = (name: string): string =>
      tidy(name.normalize("NFKC")).toLowerCase().replace(/\.$/, "");
    const team =
      [...this.teams.keys()].find((each) => plain(each) === plain(given)) ?? given.trim();
    if (team) this.teams.set(team, [...new Set([...(this.teams.get(team) ?? []), row])]);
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

  withName(name: string): Row[] {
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

  teamsCalled(name: string, platform?: Platform): Row[][] {
    const spell = (text: string): string => (platform?.spell?.(text) ?? text).normalize("NFC");
    const all = [...this.teams];
    const exact = all.filter(([team]) => spell(team) === spell(name));
    return (exact.length > 0 ? exact : all.filter(([team]) => isSameName(team, name))).map(
      ([, rows]) => rows,
    );
  }

  /** Namesakes are people, but an id that several rows share is something else, as a tutorial's name. */
  enrolled(name: string): "person" | "team" | undefined {
    if (this.withName(name).length > 0 || (name.length > 2 && this.withId(name).length === 1))
      return "person";
    return this.teamsCalled(name).length > 0 ? "team" : undefined;
  }
}
