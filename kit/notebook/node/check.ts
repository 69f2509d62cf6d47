import { findCourse } from "../../course/node/folder.js";
import { chooseExercises } from "../../course/node/exercises.js";
import { checkExercises } from "../../checker/node/check-exercise.js";
import { feedbackHtml, feedbackText } from "../../checker/feedback.js";
import { hintText } from "../../checker/node/hints.js";
import { toReport, type Report } from "../../checker/results.js";
import { display } from "../display.js";
import { quietly } from "./show.js";

const askForHint = (id: string, number = 1): string =>
  `await hint("${id}"${number > 1 ? `, ${number}` : ""})`;

/** Checks the saved answers of a lecture ("05"), of one exercise ("05/rescale"), or all of them. */
export async function check(id?: string): Promise<Report> {
  const results = await checkExercises(chooseExercises(findCourse(), id?.toString()));
  display({
    "text/plain": feedbackText(results, askForHint),
    "text/html": feedbackHtml(results, askForHint),
  });
  return quietly(toReport(results));
}

/** Shows one hint for an exercise such as "05/rescale". Later hints give more away. */
export async function hint(id: string, number = 1): Promise<void> {
  display({ "text/plain": await hintText(findCourse(), String(id), number, askForHint) });
}
