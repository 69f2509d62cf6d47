// Each command's code is loaded only when it is asked for, which keeps the start quick.
import { Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../lib/core/errors.js";
import { installKernel } from "../kernel/node/install.js";
import { versionOf } from "../system/node/paths.js";
import type { CheckFlags } from "./check.js";
import type { FiguresFlags } from "./figures.js";
import type { GradeFlags } from "./grade.js";
import type { GradescopeFlags } from "./gradescope.js";
import type { LectureFlags, UpdateFlags } from "./handout.js";
import type { LabFlags } from "./lab.js";
import type { RunFlags } from "./run.js";
import type { SiteFlags } from "./site.js";
import type { SubmitFlags } from "./submit.js";

/** Status 1 means that the work failed, as for a wrong answer; 2, that it could not be tried. */
const CANNOT_TRY = 2;

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number up to 65535.");
}

function seed(text: string): number {
  if (/^\d{1,12}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of up to twelve digits.");
}

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a positive number.");
}

const timeout = new Option("--timeout <seconds>", "the time allowed for each cell")
  .argParser(positive)
  .default(120);

const lectures = new Option("--lectures <list>", 'only these, such as "01-09" or "05,07"');

const exercises = new Option(
  "--exercises <list>",
  'only these, each perhaps with a weight, such as "05,05/rescale=2,06/gauss"',
);

const program = new Command("statphys")
  .description("A course on computational statistical physics.")
  .version(versionOf("statphys"))
  .exitOverride(({ exitCode }) => process.exit(exitCode && CANNOT_TRY));

program
  .command("lab")
  .description("open the course in JupyterLab")
  .option("--port <number>", "the first port to try", port, 8888)
  .option("--no-browser", "only print the address")
  .action(async (flags: LabFlags) => (await import("./lab.js")).lab(flags));

program
  .command("check")
  .description("check your answers to the exercises")
  .argument("[id]", 'a lecture such as "05", or an exercise such as "05/rescale"; all by default')
  .option("--watch", "check again whenever an answer is saved")
  .option("--json", "print the status and points as JSON")
  .action(async (id: string | undefined, flags: CheckFlags) =>
    (await import("./check.js")).check(id, flags),
  );

program
  .command("hint")
  .description("show one hint for an exercise")
  .argument("<id>", 'an exercise such as "05/rescale"')
  .argument("[number]", "which hint", positive, 1)
  .action(async (id: string, number: number) => (await import("./check.js")).hint(id, number));

program
  .command("submit")
  .description("check your answers, and write the zip that you hand in")
  .option("--name <text>", "your full name; it is remembered")
  .option("--id <text>", "your student id; it is remembered")
  .addOption(lectures)
  .option("--out <path>", "the zip, or the folder for it")
  .action(async (flags: SubmitFlags) => (await import("./submit.js")).submit(flags));

program
  .command("update")
  .description("bring new and corrected material into your course folder, and keep your work")
  .argument("[source]", "the new course: a folder, a zip or a .tgz")
  .addOption(lectures)
  .option("--force", "take it even where it is older than what you have")
  .action(async (source: string | undefined, flags: UpdateFlags) =>
    (await import("./handout.js")).update(source, flags),
  );

program
  .command("init")
  .description("make a course folder for students, without the solutions")
  .argument("<dir>", "a new folder, or a name that ends in .zip")
  .addOption(lectures)
  .action(async (target: string, flags: LectureFlags) =>
    (await import("./handout.js")).init(target, flags),
  );

program
  .command("grade")
  .description("grade a class, with the hidden checks too")
  .argument(
    "<submissions>",
    "a folder or a zip: of students' folders or zips, or from Moodle, Canvas or ILIAS",
  )
  .option("--out <dir>", "where to write the grades and the feedback", "grades")
  .addOption(lectures)
  .addOption(exercises)
  .option(
    "--adjustments <csv>",
    "your own points, penalties and comments; by default adjustments.csv in --out",
  )
  .option("--gradebook <csv>", "fill in a copy of this export from Moodle or Canvas")
  .option("--column <title>", "the gradebook's column to fill, if it has several")
  .option("--teams <csv>", "who is in which team, where the gradebook does not say")
  .option("--overwrite", "also replace grades in the gradebook that statphys did not write")
  .addOption(
    new Option("--ambiguous <rule>", "which counts, where several files could be the answer")
      .choices(["lowest", "highest"])
      .default("lowest"),
  )
  .option(
    "--timeout <seconds>",
    "the processor time for each check; by default 20, or more on a slow machine",
    positive,
  )
  .action(async (input: string, flags: GradeFlags, command: Command) => {
    // Only a rule that was asked for settles a doubt.
    if (command.getOptionValueSource("ambiguous") === "default") delete flags.ambiguous;
    await (await import("./grade.js")).grade(input, flags);
  });

program
  .command("gradescope")
  .description("write an autograder for Gradescope")
  .option("--out <zip>", "where to write it", "autograder.zip")
  .addOption(lectures)
  .addOption(exercises)
  .addOption(
    new Option("--visibility <when>", "when students see their results")
      .choices(["visible", "hidden", "after_due_date", "after_published"])
      .default("visible"),
  )
  .action(async (flags: GradescopeFlags) => (await import("./gradescope.js")).gradescope(flags));

program
  .command("run")
  .description("run notebooks without a browser window")
  .argument("<notebook...>", "the .ipynb files")
  .option("--out <dir>", "write the notebooks there, with their outputs")
  .addOption(timeout)
  .action(async (files: string[], flags: RunFlags) => (await import("./run.js")).run(files, flags));

program
  .command("figures")
  .description("run the lectures, and write their figures as SVG, PNG, PDF and CSV")
  .argument(
    "[name...]",
    'lectures such as "05", or figures such as "05-relaxation"; all by default',
  )
  .option("--out <dir>", "where to write them", "figures")
  .option("--list", "only name them")
  .addOption(
    new Option("--style <name>", "their size and type")
      .choices(["screen", "slides", "print"])
      .default("screen"),
  )
  .option("--format <list>", "which files to write", "svg,png,pdf,csv")
  .option("--seed <number>", "for all that is random", seed, 1)
  .addOption(
    new Option("--quality <level>", "high runs four times as long, for half the errors")
      .choices(["normal", "high"])
      .default("normal"),
  )
  .addOption(timeout)
  .action(async (names: string[], flags: FiguresFlags) =>
    (await import("./figures.js")).figures(names, flags),
  );

program
  .command("site")
  .description("run the lectures, and write them as a static web site")
  .option("--out <dir>", "where to write it", "site")
  .addOption(lectures)
  .addOption(timeout)
  .action(async (flags: SiteFlags) => (await import("./site.js")).site(flags));

program
  .command("kernel")
  .description("use the course's kernel in another Jupyter")
  .command("install")
  .description("register the kernel for this user")
  .option("--prefix <dir>", "register it under <dir>/share/jupyter instead")
  .action(async ({ prefix }: { prefix?: string }) =>
    console.log(`Installed the kernel in ${await installKernel(prefix)}`),
  );

try {
  await program.parseAsync();
} catch (error) {
  const isExpected = error instanceof InputError || (error instanceof Error && "syscall" in error);
  console.error(isExpected ? `statphys: ${error.message}` : error);
  process.exitCode = CANNOT_TRY;
}
