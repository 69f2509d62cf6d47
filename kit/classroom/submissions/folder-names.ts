// What the name of a folder, a zip or a file says about whose it is. The lists are in English and German.

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** One student's words for the parts and the versions of a piece of work. */
const OF_WORK =
  setOf(`exercise exercises ex task tasks part problem lecture lectures sheet week hw homework assignment
  answer answers solution solutions submission work code src source files project course statphys notebooks panels main
  master my mine the of and old new older newer previous final latest fixed corrected revised resubmission draft copy backup bak
  one two three four five eins zwei drei teil first second third try attempt version v test tests tmp temp extra aufgabe aufgaben blatt woche abgabe lösung loesung alt neu kopie`);

/** An instructor's words for a number of people. */
const OF_PEOPLE =
  setOf(`submissions students class all late ontime tutorial tutorials section sections abgaben
  studierende tutorium übung uebung übungsgruppe uebungsgruppe`);

const OF_TEAMS = setOf("team teams group groups gruppe gruppen");

const wordsOf = (name: string): string[] =>
  name
    .replace(/\.zip$/i, "")
    .replace(/\(\d+\)/g, "")
    .toLowerCase()
    .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];

/**
 * The words that could name a person. Left out are those of work, any that are `known` from elsewhere, and a
 * small number at the start or after one of these. So "hw5 (1)" has none, and "ada-v2" has those of "Ada".
 */
export function ownWords(name: string, known: readonly string[]): string {
  const given = new Set(known.flatMap(wordsOf));
  const own: string[] = [];
  let isAfterOwn = false;
  for (const word of wordsOf(name)) {
    isAfterOwn = /^\d\d?$/.test(word) ? isAfterOwn : !OF_WORK.has(word) && !given.has(word);
    if (isAfterOwn) own.push(word);
  }
  return own.join(" ");
}

export const namesPeople = (name: string): boolean =>
  wordsOf(name).some((word) => OF_PEOPLE.has(word)) &&
  wordsOf(name).every((word) => OF_PEOPLE.has(word) || OF_WORK.has(word) || /^(\d+|.)$/.test(word));

export const namesTeam = (name: string): boolean =>
  wordsOf(name).some((word) => OF_TEAMS.has(word));

/** Such as "Ada Lovelace" or "Noether_Emmy". */
export const looksPersonal = (name: string): boolean =>
  /^\p{Lu}\p{Ll}+(,? |_)\p{Lu}\p{Ll}+/u.test(name);
