import { InputError } from "../../../lib/core/errors.js";
import { chooseExercises } from "../../course/node/exercises.js";
import { loadExercise } from "./load-exercise.js";

/** Hint `number` of one exercise, counted from 1, and how to ask for the next. */
export async function hintText(
  course: string,
  wanted: string,
  number: number,
  ask: (id: string, number: number) => string,
): Promise<string> {
  const chosen = chooseExercises(course, wanted);
  if (chosen.length > 1)
    throw new InputError(`Name one exercise: ${chosen.map((each) => each.id).join(", ")}.`);
  const { id, hints } = await loadExercise(chosen[0]);
  if (!Number.isInteger(number) || number < 1 || number > hints.length) {
    throw new InputError(`${id} has no hint ${number}. Ask for one from 1 to ${hints.length}.`);
  }
  const next = number < hints.length ? `\nFor the next: ${ask(id, number + 1)}` : "";
  return `Hint ${number} of ${hints.length} for ${id}: ${hints[number - 1]}${next}`;
}
