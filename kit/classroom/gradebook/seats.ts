// Who gets which work's grade.
import { isAlike, isSamePerson, type Person } from "../people.js";
import type { Lateness } from "../platforms/layout.js";
import { namesTeam, ownWords } from "../submissions/folder-names.js";
import type { Student } from "../submissions/students.js";
import { place, type Placing } from "./placing.js";
import type { Roster, Row } from "./roster.js";

/** A student or a team, with the rows of the gradebook that are theirs. */
export interface Seat extends Placing {
  label: string;
  student: Student;
  late?: Lateness;
}

/** Without a gradebook there are no rows. A row that two pieces of work lead to goes to neither. */
export function seatsOf(students: Student[], roster?: Roster): Seat[] {
  const seats = students.map((student): Seat => {
    const placing: Placing = roster ? place(roster, student) : { rows: [] };
    const { identities, members } = student;
    const isAlone = placing.rows.length === 1 && !placing.remark && members.length < 2;
    if (isAlone && identities.some(({ name }) => !isAlike(name, identities[0].name)))
      placing.why = "holds the zips of several people";
    const standing =
      placing.rows.length > 0 ? roster?.layout.standing?.(placing.rows[0]) : undefined;
    const remark =
      placing.remark ??
      (standing?.isDraft ? "is a draft, and was graded all the same." : undefined);
    return {
      ...placing,
      remark,
      label: student.label,
      student,
      late: student.isLate ? {} : standing?.late,
    };
  });
  return seats.map((seat) => {
    const rivals = seats.filter(
      (other) => other !== seat && other.rows.some((row) => seat.rows.includes(row)),
    );
    return rivals.length > 0
      ? { ...seat, why: `matches the same row as ${rivals.map(({ label }) => label).join(", ")}` }
      : seat;
  });
}

function isStranger(
  identity: Person,
  { student, rows }: Seat,
  seats: Seat[],
  roster?: Roster,
): boolean {
  const own: Row[] = roster?.rowsOf(identity) ?? [];
  if (own.length > 0 && rows.length > 0)
    return (
      !own.every((row) => rows.includes(row)) ||
      !rows.some((row) => own.includes(row) && isNamed(row))
    );
  const { name, members, account } = student;
  if (
    [name, ...members.map((member) => member.name)].some(
      (each) => isAlike(each, identity.name) || isAlike(each, identity.id),
    )
  )
    return false;
  const couldBeAnybody = account?.isAnonymous || namesTeam(name) || ownWords(name, []) === "";
  return (
    !couldBeAnybody ||
    seats.some(
      (other) =>
        other.student !== student &&
        other.student.identities.some((each) => isSamePerson(each, identity)),
    )
  );

  function isNamed(row: Row): boolean {
    const listed = roster?.nameOf(row) ?? "";
    return listed === "" || isAlike(listed, identity.name);
  }
}

/** For the instructor: how a work was placed, and each zip that names somebody else than its owner. */
export function remarksOn(seats: Seat[], roster?: Roster): string[] {
  return seats.flatMap((seat) => [
    ...(seat.remark ? [`${seat.label} ${seat.remark}`] : []),
    ...seat.student.identities
      .filter((identity) => isStranger(identity, seat, seats, roster))
      .map(
        ({ name, id }) => `${seat.label}: the zip names another student inside, ${name} (${id}).`,
      ),
  ]);
}
