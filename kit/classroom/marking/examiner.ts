import { existsSync } from "node:fs";
import { InputError } from "../../../lib/core/errors.js";
import { digest, textOf } from "../../system/node/files.js";
import { solutionFile, type ExerciseFiles } from "../../course/node/exercises.js";
import { answersBeside } from "../../checker/node/check-exercise.js";
import { compileAnswer, CompileError, type Compiled } from "../../checker/node/compile.js";
import { details } from "../../checker/feedback.js";
import { judge, LIMITS, seedOf, withoutAnswer } from "../../checker/node/judge.js";
import { loadExercise, type LoadedExercise } from "../../checker/node/load-exercise.js";
import { tidyPoints, type CheckResult, type ExerciseResult } from "../../checker/results.js";

/** An answer gets twice a student's limit, or so many times what the solution takes on this machine. */
const TIMES_THE_SOLUTION = 15;

/** Grades answers to one exercise, with the instructor's own checks, public and hidden. */
export class Examiner {
  readonly starter: string;
  /** Students do not have these files, so they cannot work out the inputs. */
  private readonly secret: string;
  /** Changes with anything that could change a grade. */
  readonly fingerprint: string;

  private constructor(
    readonly exercise: LoadedExercise,
    private readonly asHandedOut: LoadedExercise,
    /** A factor on its points. */
    readonly weight: number,
  ) {
    this.starter = textOf(exercise.answerFile);
    this.secret = [".ts", ".hidden.ts"]
      .map((ending) => textOf(solutionFile(exercise, ending)))
      .join();
    this.fingerprint = digest(exercise.script + this.secret);
  }

  static async of(files: ExerciseFiles, weight = 1): Promise<Examiner> {
    const [solution, hidden] = [".ts", ".hidden.ts"].map((ending) => solutionFile(files, ending));
    const missing = [files.answerFile, solution, hidden].find((file) => !existsSync(file));
    if (missing)
      throw new InputError(
        `${files.id} cannot be graded without ${missing}. Write it, or leave that lecture out.`,
      );
    return new Examiner(await loadExercise(files, hidden), await loadExercise(files), weight);
  }

  get maxPoints(): number {
    return tidyPoints(this.weight * withoutAnswer(this.exercise, "").maxPoints);
  }

  /** Proves that the solution earns all points here. `seconds` is a fair time limit for this machine. */
  async calibrate(): Promise<{ seconds: number; result: ExerciseResult }> {
    const file = solutionFile(this.exercise, ".ts");
    const solution = await compileAnswer(this.exercise.name, answersBeside(file));
    const result = await this.run(solution, 600);
    if (result.status !== "right")
      throw new InputError(
        `${file} fails its own checks, so nothing was graded. Mend it or them.\n${details(result)}`,
      );
    return {
      seconds: Math.ceil(Math.max(2 * LIMITS.seconds, TIMES_THE_SOLUTION * result.seconds)),
      result,
    };
  }

  /** The graded run, with all that it shows of the hidden inputs. */
  run(answer: Compiled | CompileError, seconds: number): Promise<ExerciseResult> {
    const seed = seedOf(this.secret + (answer instanceof CompileError ? "" : answer.code));
    return judge(this.exercise, answer, { seed, limits: { ...LIMITS, seconds } });
  }

  /**
   * Nothing that an answer returns, prints or throws in the graded run is kept, since it could tell of the
   * hidden inputs. The examples in the result come from a second run, which is the student's own `check`.
   */
  async grade(answer: Compiled | CompileError, seconds: number): Promise<ExerciseResult> {
    const graded = await this.run(answer, seconds);
    const only = graded.checks.flatMap(({ status, hidden }, n) =>
      !hidden && (status === "wrong" || status === "throws") ? n : [],
    );
    const own =
      only.length > 0
        ? await judge(this.asHandedOut, answer, { only, limits: { ...LIMITS, seconds } })
        : undefined;
    return {
      ...graded,
      printed: "",
      checks: graded.checks.map((check, n) => this.explained(check, own?.checks[n])),
    };
  }

  private explained(check: CheckResult, own?: CheckResult): CheckResult {
    const { name, status, points, maxPoints, mistake, hidden } = check;
    const bare = { name, status, points, maxPoints };
    if (status === "right" || status === "not-started") return bare;
    if (status === "timed-out") return { ...bare, message: check.message };
    if (own?.status === status && !hidden) return own;
    if (mistake) return { ...bare, mistake, message: this.exercise.mistakes[mistake] };
    return {
      ...bare,
      message:
        "It fails on inputs that you have not seen. Look at all the cases that the statement allows.",
    };
  }
}
