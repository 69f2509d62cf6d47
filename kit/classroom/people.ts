// When two names or ids mean the same person.

export interface Person {
  name: string;
  /** A student id or a login. */
  id: string;
}

/** One line of up to 200 characters, without what would steer a terminal. */
export const tidy = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, " ")
    .trim()
    .slice(0, 200);

const SPELT_OUT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", ß: "ss", ø: "oe", å: "aa" };

/** A name's words without case or punctuation: once without accents, and once with "ue" for "ü". */
function spellings(name: string): string[][] {
  const lower = name.normalize("NFC").toLowerCase();
  return [lower, lower.replace(/[äöüßøå]/g, (letter) => SPELT_OUT[letter])].map(
    (text) =>
      text
        .normalize("NFD")
        .replace(/[\u0300-\u036f'’]/g, "")
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [],
  );
}

function inAnySpelling(
  a: string,
  b: string,
  holds: (a: string[], b: string[]) => boolean,
): boolean {
  const others = spellings(b);
  return spellings(a).some(
    (words, n) => words.length > 0 && others[n].length > 0 && holds(words, others[n]),
  );
}

/** Whether some rotation of `words`, run together, is `joined`. */
const runsInto = (words: string[], joined: string): boolean =>
  words.some((_, n) => [...words.slice(n), ...words.slice(0, n)].join("") === joined);

/** "Noether, Emmy" is "Emmy Noether", and "noetheremmy" as Canvas writes it. */
export const isSameName = (a: string, b: string): boolean =>
  inAnySpelling(
    a,
    b,
    (first, second) =>
      runsInto(first, second.join("")) ||
      runsInto(second, first.join("")) ||
      first.toSorted().join() === second.toSorted().join(),
  );

/** As above, or one has all the words of the other: a middle name, a login or a team's name does no harm. */
export function isAlike(a: string, b: string): boolean {
  const covers = (long: string[], short: string[]): boolean =>
    short.every(
      (word) =>
        long.includes(word) ||
        (word.length > 2 && short.length > 1 && long.join("").includes(word)),
    );
  return (
    isSameName(a, b) ||
    inAnySpelling(a, b, (first, second) => covers(first, second) || covers(second, first))
  );
}

/** Spreadsheets drop the zeros before a number. An address stands for its login too. */
export function isSameId(id: string, cell: string): boolean {
  const plain = (text: string): string =>
    text
      .trim()
      .toLowerCase()
      .replace(/^0+(?=\d+$)/, "");
  return id !== "" && [cell, cell.split("@")[0]].map(plain).includes(plain(id));
}

export const isSamePerson = (a: Person, b: Person): boolean =>
  isSameName(a.name, b.name) && isSameId(a.id, b.id);
