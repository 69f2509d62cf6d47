import { readFileSync } from "node:fs";
import path from "node:path";
import { listExercises } from "../../dist/kit/grading/catalogue.js";
import { checkExercise } from "../../dist/kit/grading/check-exercise.js";
import { compileCourseFile } from "../../dist/kit/grading/compile.js";
import { evaluate } from "../../dist/kit/grading/evaluate.js";
import { ROOT, scratch, write } from "./course.js";
import { SEED } from "./seed.js";

const load = async (file) => evaluate((await compileCourseFile(file)).code, file).default;

/** Every exercise with its parts from solutions/, and `grade`, which checks an answer to it. */
export function allExercises() {
  return Promise.all(
    listExercises(ROOT).map(async (files) => {
      const inSolutions = (ending) =>
        path.join(ROOT, "solutions", files.lecture, files.name + ending);
      return {
        files,
        exercise: await load(files.checkFile),
        solution: readFileSync(inSolutions(".ts"), "utf8"),
        hidden: await load(inSolutions(".hidden.ts")),
        edits: await load(inSolutions(".mistakes.ts")),
        grade: (source, { withHidden = false } = {}) =>
          checkExercise(
            { ...files, answerFile: write(scratch(), `${files.name}.ts`, source) },
            { seed: SEED, hiddenFile: withHidden ? inSolutions(".hidden.ts") : undefined },
          ),
      };
    }),
  );
}
