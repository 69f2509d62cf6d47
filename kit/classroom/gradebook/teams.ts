import { InputError } from "../../../lib/core/errors.js";
import { readSheet, tableOf } from "../../system/node/sheet.js";
import { tidy } from "../people.js";
import { TEAM_TITLE } from "../platforms/layout.js";
import type { Roster } from "./roster.js";

/** Reads Canvas's export of a group set, or any table with a column "Group" or "Team". Returns who is unknown. */
export function addTeams(roster: Roster, file: string): string[] {
  const [titles = [], ...rows] = tableOf(
    readSheet(file, "a CSV with a row for each member of a team"),
  );
  const [team, account] = [TEAM_TITLE, /^canvas_user_id$/].map((title) =>
    titles.findIndex((each) => title.test(each)),
  );
  if (team < 0)
    throw new InputError(
      `${file} has no column "Team", "Group" or "group_name". Give its column of teams such a title.`,
    );
  const unknown: string[] = [];
  for (const row of rows.filter((each) => each[team]?.trim())) {
    const cells = row.filter((_, n) => n !== team && !/group|section/i.test(titles[n] ?? ""));
    const found = [
      roster.platform?.teamsUseMembersNumber ? roster.withAccount(row[account]?.trim()) : [],
      ...[...cells, cells.slice(0, 2).join(" ")].map((cell) => roster.find(cell)),
    ].find((some) => some.length === 1);
    if (found) roster.join(row[team], found[0]);
    else
      unknown.push(
        `${tidy(cells[0])} of ${tidy(row[team])} matches no single row of the gradebook.`,
      );
  }
  return unknown;
}
