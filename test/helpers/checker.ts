import { checkExercise } from "../../dist/kit/checker/node/check-exercise.js";
import { feedbackHtml, feedbackText } from "../../dist/kit/checker/feedback.js";
import { chooseExercises } from "../../dist/kit/course/node/exercises.js";
import { solutionOf } from "./class.js";
import { copyOfCourse, write } from "./course.js";

export const course = copyOfCourse();
export const [files] = chooseExercises(course, "00");
export const ANSWER = "exercises/00-getting-started/kinetic-energy.ts";
export const SOLUTION = solutionOf("00-getting-started/kinetic-energy");
export const doing = (body) => `export function kineticEnergy(p) {\n${body}\n}`;

/** Checks an answer to the first exercise, and words the result. */
export async function grade(source, options) {
  write(course, ANSWER, source);
  const result = await checkExercise(files, options);
  return {
    ...result,
    text: feedbackText([result], (id) => `hint ${id}`),
    html: feedbackHtml([result], String),
  };
}
