import { InputError } from "../../lib/core/errors.js";
import { suggest } from "../../lib/core/validate.js";

/** The ways to name a lecture: "05-velocity-rescaling", "05", "5" and "velocity-rescaling". */
export function namesOfLecture(lecture: string): string[] {
  const number = lecture.slice(0, 2);
  return [lecture, number, String(Number(number)), lecture.slice(3)];
}

/** Those of `all` that a list such as "01-09", "5,7" or "dsmc" names; all, if there is no list. */
export function chooseLectures(all: string[], list?: string): string[] {
  if (list === undefined) return all;
  function find(name: string): number {
    const index = all.findIndex((lecture) => namesOfLecture(lecture).includes(name));
    if (index < 0) throw new InputError(`There is no lecture "${name}". ${suggest(name, all)}`);
    return index;
  }
  const chosen = list.split(",").flatMap((part) => {
    const ends = /^(\d+) *[-–] *(\d+)$/.exec(part.trim())?.slice(1) ?? [part.trim()];
    const [first, last = first] = ends.map(find);
    if (first > last)
      throw new InputError(`The range ${part} runs backwards. Write ${ends[1]}-${ends[0]}.`);
    return all.slice(first, last + 1);
  });
  return all.filter((lecture) => chosen.includes(lecture));
}
