// Finds whom and what each adjustment means, before anything is graded.
import { InputError } from "../../../lib/core/errors.js";
import { suggest } from "../../../lib/core/validate.js";
import { namesOfLecture } from "../../course/lectures.js";
import type { Roster, Row } from "../gradebook/roster.js";
import type { Seat } from "../gradebook/seats.js";
import type { Examiner } from "../marking/examiner.js";
import { isSameId, isSameName } from "../people.js";
import { studentOf } from "../submissions/students.js";
import type { Adjustment } from "./adjustments-file.js";

/** From the most general to the most personal, each with its exercise's full id. */
export type AdjustedSeat = Seat & { adjustments: Adjustment[] };

export const isTotal = ({ set, exercise }: Adjustment): boolean => set !== undefined && !exercise;

function withExercise(adjustment: Adjustment, examiners: Examiner[]): Adjustment {
  const { where, exercise: wanted, set = 0 } = adjustment;
  const meant = examiners.filter(
    ({ exercise: { lecture, name } }) =>
      wanted === undefined ||
      [name, ...namesOfLecture(lecture).map((alias) => `${alias}/${name}`)].includes(
        wanted.toLowerCase(),
      ),
  );
  if (wanted !== undefined && meant.length !== 1) {
    const ids = examiners.map(({ exercise }) => exercise.id);
    throw new InputError(
      `${where}: "${wanted}" is no single exercise of this assignment. ${suggest(wanted, ids)}`,
    );
  }
  const most = meant.reduce((sum, { maxPoints }) => sum + maxPoints, 0);
  if (set > most + 1e-9)
    throw new InputError(
      `${where}: it sets ${set} points of ${most}. Give the assignment's points, not the gradebook's; a bonus goes under "add".`,
    );
  return { ...adjustment, exercise: wanted && meant[0].exercise.id };
}

function seatsCalled(text: string, seats: Seat[]): Seat[] {
  const labelled = seats.filter(({ label }) => [label, `'${label}`].includes(text));
  if (labelled.length > 0) return labelled;
  return seats.filter(({ student: { name, members, identities, account } }) => {
    const people =
      members.length === 1 ? members : account || identities.length > 1 ? [] : identities;
    return (
      isSameName(text, name) ||
      people.some((person) => isSameName(text, person.name) || isSameId(text, person.id))
    );
  });
}

/** The rows of the gradebook that a text means: one person's, those of namesakes, or a team's. */
function rowsCalled(text: string, roster?: Roster): { rows: Row[]; isTeam: boolean } {
  const number = /^(?:participant |teilnehmer\D*)?(\d+)$/i.exec(text)?.[1];
  const people = [roster?.find(text), roster?.withAccount(number)].find((rows) => rows?.length);
  return people
    ? { rows: people, isTeam: false }
    : { rows: roster?.teamsCalled(text).at(0) ?? [], isTeam: true };
}

/** A whole piece of work, or some rows. The name in grades.csv always means the work. */
function targetOf({ where, student }: Adjustment, seats: Seat[], roster?: Roster): Seat | Row[] {
  const [called, { rows, isTeam }] = [seatsCalled(student, seats), rowsCalled(student, roster)];
  const isWork = called.length === 1 && (called[0].label === student || isTeam);
  if (isWork) return called[0];
  if (rows.length === 1 || (isTeam && rows.length > 0 && called.length === 0)) return rows;
  if (called.length + rows.length > 0)
    throw new InputError(
      `${where}: "${student}" could be several people. Write the id, or the name as grades.csv has it.`,
    );
  const labels = seats.map(({ label }) => label);
  throw new InputError(
    `${where}: there is no "${student}" in the class. ${suggest(student, labels).slice(0, 300)}`,
  );
}

/** `notices` gets those that have nobody to apply to. */
export function addressed(
  all: Adjustment[],
  given: Seat[],
  examiners: Examiner[],
  roster: Roster | undefined,
  notices: string[],
): AdjustedSeat[] {
  const adjustments = all.map((each) => withExercise(each, examiners));
  const [everybody, late] = [/^every(body|one)$/i, /^late$/i].map((word) =>
    adjustments.filter(({ student }) => word.test(student)),
  );
  const targets = adjustments
    .filter((each) => !everybody.includes(each) && !late.includes(each))
    .map((adjustment) => ({ adjustment, target: targetOf(adjustment, given, roster) }));
  const aimedAt = (whom: Seat | Row): Adjustment[] =>
    targets
      .filter(
        ({ target }) => target === whom || (Array.isArray(target) && target.includes(whom as Row)),
      )
      .map(({ adjustment }) => adjustment);
  const nameOf = (row: Row): string => roster?.nameOf(row) || (roster?.who(row) ?? "");

  const seats = given.flatMap((seat): AdjustedSeat[] => {
    const shared = [...everybody, ...(seat.late ? late : []), ...aimedAt(seat)];
    if (seat.rows.length < 2)
      return [{ ...seat, adjustments: [...shared, ...seat.rows.flatMap(aimedAt)] }];
    // What is said to one member is not for the others to read.
    const apart = seat.rows.filter((row) => aimedAt(row).length > 0);
    return [
      { ...seat, rows: seat.rows.filter((row) => !apart.includes(row)), adjustments: shared },
      ...apart.map((row) => ({
        ...seat,
        label: `${nameOf(row)} (${seat.label})`,
        rows: [row],
        adjustments: [...shared, ...aimedAt(row)],
      })),
    ];
  });

  for (const row of roster?.layout.people.filter(
    (each) => !given.some(({ rows }) => rows.includes(each)),
  ) ?? []) {
    const [name, own] = [nameOf(row), aimedAt(row)];
    if (own.some(isTotal)) {
      const student = studentOf({ name, members: [], uploads: [], files: [] });
      seats.push({ label: name, student, rows: [row], adjustments: own });
    } else
      notices.push(
        ...own.map(
          ({ where }) =>
            `${where} was not used, since ${name} has no work here. Only a total that is set needs none.`,
        ),
      );
  }
  if (late.length > 0 && !seats.some((seat) => seat.late))
    notices.push(
      `${late[0].where} was not used, since nobody is reported as late. Moodle reports it in its worksheet only.`,
    );
  return seats;
}
