import { readFileSync } from "node:fs";
import { exercisesOfLectures, solutionFile } from "../../dist/kit/course/node/exercises.js";
import { compileAnswer, compileCourseFiles } from "../../dist/kit/checker/node/compile.js";
import { evaluate } from "../../dist/kit/checker/node/evaluate.js";
import { judge } from "../../dist/kit/checker/node/judge.js";
import { loadExercise } from "../../dist/kit/checker/node/load-exercise.js";
import { ROOT } from "./course.js";
import { SEED } from "./seed.js";

/**
 * Every exercise with its parts from solutions/, and `grade`, which checks an answer to it.
 * `beside` has the files that the answer imports, by their names.
 */
export function allExercises(lectures) {
  return Promise.all(
    exercisesOfLectures(process.env.STATPHYS_COURSE ?? ROOT, lectures).map(async (files) => {
      const [hiddenFile, edits] = [".hidden.ts", ".mistakes.ts"].map((ending) =>
        solutionFile(files, ending),
      );
      const parts = await compileCourseFiles({
        exercise: files.checkFile,
        hidden: hiddenFile,
        edits,
      });
      const loaded = {};
      return {
        ...evaluate(parts, files.id),
        files,
        solution: readFileSync(solutionFile(files, ".ts"), "utf8"),
        grade: async (source, { withHidden = false, beside = {} } = {}) =>
          judge(
            await (loaded[withHidden] ??= loadExercise(files, withHidden ? hiddenFile : undefined)),
            await compileAnswer(files.name, (name) => beside[name] ?? source),
            { seed: SEED },
          ),
      };
    }),
  );
}
