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

const isTotal = ({ set, exercise }: Adjustment): boolean => set !== undefined && !exercise;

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

function seatsCalled(text: string, seats: AdjustedSeat[]): AdjustedSeat[] {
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

/** A seat for one row alone: a member leaves the team's, and one who handed nothing in gets an empty one. */
function seatFor(
  row: Row,
  seats: AdjustedSeat[],
  roster: Roster,
  adjustment: Adjustment,
): AdjustedSeat | undefined {
  const name = roster.nameOf(row) || roster.who(row);
  const shared = seats.find(({ rows }) => rows.includes(row));
  if (shared?.rows.length === 1) return shared;
  if (shared) {
    shared.rows = shared.rows.filter((each) => each !== row);
    seats.push({
      ...shared,
      label: `${name} (${shared.label})`,
      rows: [row],
      remark: undefined,
      adjustments: [],
    });
  } else if (isTotal(adjustment)) {
    const student = studentOf({ name, members: [], uploads: [], files: [] });
    seats.push({ label: name, student, rows: [row], adjustments: [] });
  } else return undefined;
  return seats.at(-1);
}

/** `notices` gets those that have nobody to apply to. */
export function addressed(
  all: Adjustment[],
  given: Seat[],
  examiners: Examiner[],
  roster: Roster | undefined,
  notices: string[],
): AdjustedSeat[] {
  const seats = given.map((seat): AdjustedSeat => ({ ...seat, adjustments: [] }));
  const adjustments = all.map((each) => withExercise(each, examiners));
  const generally = (word: RegExp): Adjustment[] =>
    adjustments.filter(({ student }) => word.test(student));
  const [everybody, late] = [generally(/^every(body|one)$/i), generally(/^late$/i)];
  const personal: [Row, Adjustment][] = [];

  for (const adjustment of adjustments.filter(
    (each) => !everybody.includes(each) && !late.includes(each),
  )) {
    const { where, student } = adjustment;
    const called = seatsCalled(student, seats);
    const rows = roster
      ? ([
          roster.find(student),
          roster.withAccount(/^(?:participant |teilnehmer\D*)?(\d+)$/i.exec(student)?.[1]),
        ].find((some) => some.length > 0) ?? [])
      : [];
    const isLabel = called.length === 1 && called[0].label === student;
    if (
      !isLabel &&
      rows.length === 1 &&
      (called.length === 0 || called.some((seat) => seat.rows.includes(rows[0])))
    )
      personal.push([rows[0], adjustment]);
    else if (called.length === 1 && (isLabel || rows.length < 2))
      called[0].adjustments.push(adjustment);
    else if (called.length + rows.length > 0)
      throw new InputError(
        `${where}: "${student}" could be several people. Write the id, or the name as grades.csv has it.`,
      );
    else
      throw new InputError(
        `${where}: there is no "${student}" in the class. ${suggest(
          student,
          seats.map(({ label }) => label),
        ).slice(0, 300)}`,
      );
  }

  const ofWork = new Map(seats.map(({ student, adjustments: own }) => [student, own.splice(0)]));
  for (const [row, adjustment] of personal.toSorted(
    ([, a], [, b]) => Number(isTotal(b)) - Number(isTotal(a)),
  )) {
    const seat = seatFor(row, seats, roster as Roster, adjustment);
    if (seat) seat.adjustments.push(adjustment);
    else
      notices.push(
        `${adjustment.where} was not used, since ${adjustment.student} has no work here. Only a total that is set needs none.`,
      );
  }
  if (late.length > 0 && !seats.some((seat) => seat.late))
    notices.push(
      `${late[0].where} was not used, since nobody is reported as late. Moodle reports it in its worksheet only.`,
    );
  return seats.map((seat) => ({
    ...seat,
    adjustments: [
      ...everybody,
      ...(seat.late ? late : []),
      ...(ofWork.get(seat.student) ?? []),
      ...seat.adjustments,
    ],
  }));
}
