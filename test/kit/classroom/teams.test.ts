import { expect, test } from "vitest";
import { fill, student } from "../../helpers/gradebook.js";

const TEAMS = `Identifier,Full name,Email address,Status,Group,Grade,Maximum Grade,Grade can be changed
Participant 11,Ada Lovelace,ada@example.edu,Submitted,Team A,,30.00,Yes
Participant 12,Bo Li,bo@example.edu,Submitted,Team A,,30.00,Yes
Participant 13,Cy Young,cy@example.edu,Submitted,R&D_1/2,,30.00,Yes
Participant 14,Di Prince,di@example.edu,Submitted,Default group,,30.00,Yes
`;
const ALONE = TEAMS.replace(/^((?:[^,]*,){4})[^,]*,/gm, "$1");
const BLIND = ALONE.replace(/^([^,]*,)[^,]*,[^,]*,/gm, "$1");
const moodle = (prefix, more) => student(`${prefix}_assignsubmission_file`, more);

test.each([
  ["a team's number is not a participant's", TEAMS, [moodle("Team A_13")], "20,20,,"],
  [
    "a team's name is cleaned for the folder",
    TEAMS,
    [moodle("Ramp;D 12_11"), moodle("Default group", { points: 5 })],
    ",,20,5",
  ],
  [
    "older versions have a folder for each member",
    TEAMS,
    [moodle("Team A-Ada Lovelace_11"), moodle("Team A-Bo Li_12")],
    "20,20,,",
  ],
  ["a row of totals does no harm", `${TEAMS}Total,,,,,,120,\n`, [moodle("Team A_13")], "20,20,,"],
  ["blind marking has numbers only", BLIND, [moodle("Participant_12")], ",20,,"],
  ["the same with the names revealed", ALONE, [moodle("Participant_12")], ",20,,"],
  [
    "a blind worksheet has teams too",
    TEAMS.replace(/^([^,]*,)[^,]*,[^,]*,/gm, "$1"),
    [moodle("Team A_13")],
    "20,20,,",
  ],
])("Moodle: %s", (_, sheet, students, cells) =>
  expect(fill(sheet, students).cells.join()).toBe(cells),
);

test.each([
  ["a team that the worksheet lacks", ALONE, moodle("Quarks_13")],
  ["the same with blind marking", BLIND, moodle("Team A_13")],
  ["another assignment's download", TEAMS, moodle("Ada Lovelace_13")],
])("Moodle: %s fills nothing", (_, sheet, one) => {
  const { cells, notices } = fill(sheet, [one]);
  expect([cells.join(""), notices[0]]).toEqual(["", expect.stringContaining("but not the name")]);
});

const CANVAS = `Student,ID,SIS Login ID,Section,HW (1)
Points Possible,,,,30.00
"Lovelace, Ada",11,ada,One,
"Li, Bo",12,bo,One,EX
"Young, Cy",13,cy,One,
"Müller, Di",14,di,One,
`;
const GROUPS = `name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id,group_id
"Lovelace, Ada",11,,ada,One,Team 1,5,
"Li, Bo",12,,bo,One,Team 1,5,
"Young, Cy",13,,cy,One,Team 1,5,
"Müller, Di",14,,di,One,Team 2,6,
`;

test.each([GROUPS, "Team;Student\nTeam 1;Ada Lovelace\nTEAM 1.;bo\nTeam 1;Young, Cy\n"])(
  "Canvas: every member gets the team's grade, unless excused (%#)",
  (teams) =>
    expect(fill(CANVAS, [student("team1_13_900_rescale.ts")], { teams }).cells.join()).toBe(
      "20,EX,20,",
    ),
);

test("Canvas: without the teams, the member whose number it bears gets it, and that is said", () => {
  const { cells, remarks } = fill(CANVAS, [student("team1_13_900_rescale.ts")]);
  expect([cells.join(), remarks]).toEqual([",EX,20,", [expect.stringContaining("--teams")]]);
});

test("Canvas: a team may be called after a member", () =>
  expect(
    fill(CANVAS, [student("young_13_900_rescale.ts")], {
      teams: GROUPS.replaceAll("Team 1", "Young"),
    }).cells.join(),
  ).toBe("20,EX,20,"));

test("Canvas: members who are graded one by one keep their own", () =>
  expect(fill(CANVAS, [student("youngcy_13_900_rescale.ts")], { teams: GROUPS }).cells.join()).toBe(
    ",EX,20,",
  ));

test("ILIAS: a member is found by login, or by a name without its umlauts", () =>
  expect(
    fill(CANVAS, [
      student("Mueller_Di_x_77"),
      student("Team 3/King_A_ada_78", { points: 9 }),
    ]).cells.join(),
  ).toBe("9,EX,,20"));

test.each([
  [
    "a platform's word counts",
    moodle("Bo Li_12", { identity: { name: "Ada Lovelace", id: "ada" } }),
    ",20,,",
    1,
  ],
  [
    "a folder's does not",
    student("Bo Li", { identity: { name: "Ada Lovelace", id: "ada" } }),
    ",,,",
    1,
  ],
  [
    "only the id is another's",
    moodle("Bo Li_12", { identity: { name: "Bo Li", id: "ada" } }),
    ",20,,",
    1,
  ],
  [
    "a member of another team",
    moodle("Team A_2", { identity: { name: "Cy Young", id: "cy" } }),
    "20,20,,",
    1,
  ],
  [
    "a member is no stranger",
    moodle("Team A_2", { identity: { name: "Bo Li", id: "bo" } }),
    "20,20,,",
    0,
  ],
  [
    "nor is a middle name",
    moodle("Ada Lovelace_11", { identity: { name: "Augusta Ada Lovelace", id: "7" } }),
    "20,,,",
    0,
  ],
])("a zip with another student inside: %s", (_, one, cells, count) => {
  const filled = fill(TEAMS, [one]);
  expect([filled.cells.join(), filled.remarks]).toEqual([
    cells,
    Array(count).fill(expect.stringContaining("names another student")),
  ]);
});
