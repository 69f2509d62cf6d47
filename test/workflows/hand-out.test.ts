// The two ways to install outside the checkout, and what a student then does. They need the npm registry.
import { spawn } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { filesBelow } from "../../dist/kit/system/node/files.js";
import { solutionOf } from "../helpers/class.js";
import { execute, notebookOf, ROOT, scratch, statphys, write } from "../helpers/course.js";

const QUIET = ["--prefer-offline", "--no-audit", "--no-fund"];
const read = (...parts) => readFileSync(path.join(...parts), "utf8");

async function succeed(program, args, cwd) {
  const result = await execute(program, args, { cwd });
  expect(result, result.stderr).toMatchObject({ code: 0 });
  return result.stdout;
}

/** The working tree as a repository of its own, so that what is not yet committed is tested too. */
async function repository() {
  const folder = scratch();
  const files = await succeed(
    "git",
    ["ls-files", "-z", "--cached", "--others", "--exclude-standard"],
    ROOT,
  );
  for (const file of files.split("\0").filter((name) => name && existsSync(path.join(ROOT, name))))
    cpSync(path.join(ROOT, file), path.join(folder, file));
  for (const args of [
    ["init"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "test"],
  ])
    await succeed("git", args, folder);
  return `git+${pathToFileURL(folder)}`;
}

async function tarball() {
  const folder = scratch();
  await succeed("npm", ["pack", "--pack-destination", folder], ROOT);
  return path.join(folder, readdirSync(folder)[0]);
}

/** Each file of solutions/ by its longest line that the public files do not have too. */
function secrets() {
  const open = ["lib", "kit", "exercises", "notebooks", "docs"]
    .flatMap((part) => filesBelow(ROOT, part))
    .map((file) => read(ROOT, file))
    .join();
  return filesBelow(ROOT, "solutions").map((file) => {
    const lines = read(ROOT, file)
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => !open.includes(line));
    return lines.sort((a, b) => b.length - a.length)[0] ?? `${file} is all in public files`;
  });
}

const SECRETS = secrets();
const leaksIn = (folder) =>
  filesBelow(folder).filter(
    (file) =>
      /solutions|\.(hidden|mistakes)\./.test(file) ||
      ((text) => SECRETS.some((line) => text.includes(line)))(read(folder, file)),
  );

test("the search would find every file of solutions/, none of which is a copy of a public one", () => {
  expect(SECRETS.filter((line) => line.endsWith("public files"))).toEqual([]);
  const copy = scratch();
  filesBelow(ROOT, "solutions").forEach((file, n) => write(copy, `${n}.txt`, read(ROOT, file)));
  expect(leaksIn(copy)).toHaveLength(SECRETS.length);
});

describe.each([
  ["npm pack", tarball],
  ["a git URL", repository],
])("installed from %s", (_, source) => {
  const home = scratch();
  const [installed, course] = [
    path.join(home, "node_modules", "statphys"),
    path.join(home, "my course"),
  ];
  const npx = (args, cwd = course) => succeed("npx", ["--no", "statphys", ...args], cwd);

  test(
    "init makes a course without solutions, from a package without them",
    { timeout: 900_000 },
    async () => {
      write(home, "package.json", "{}");
      await succeed("npm", ["install", await source(), ...QUIET], home);
      await npx(["init", "my course", "--lectures", "01-05"], home);
      expect([leaksIn(installed), leaksIn(course)]).toEqual([[], []]);
      for (const part of ["notebooks", "exercises"])
        expect(
          readdirSync(path.join(course, part))
            .flatMap((name) => /^\d\d/.exec(name) ?? [])
            .join(),
        ).toBe("00,01,02,03,04,05");
      expect(
        readdirSync(path.join(course, "notebooks", "panels"))
          .map((name) => name.slice(0, 2))
          .join(),
      ).toBe("01,02,03,04,05");
    },
  );

  test("npm start installs, and serves the lab", async () => {
    const lab = spawn("npm", ["start", "--", "--no-browser", "--port", "0"], {
      cwd: course,
      env: { ...process.env, STATPHYS_HOME: scratch() },
    });
    onTestFinished(() => void lab.kill());
    let printed = "";
    for (const stream of [lab.stdout, lab.stderr]) stream.on("data", (text) => (printed += text));
    await expect.poll(() => printed, { timeout: 280_000 }).toContain("?token=");
    const url = new URL(/http\S+/.exec(printed)[0]);
    const listing = await (await fetch(`${url.origin}/api/contents/notebooks${url.search}`)).json();
    expect(listing.content.filter(({ type }) => type === "notebook")).toHaveLength(6);
    expect(await (await fetch(url)).text()).toContain("lab.js");
  });

  test("check, a notebook and a program of the student's own all run", async () => {
    write(
      course,
      "exercises/05-velocity-rescaling/rescale.ts",
      solutionOf("05-velocity-rescaling/rescale"),
    );
    expect(await npx(["check", "05/rescale"])).toContain("10 of 10");
    const cell =
      'import { check } from "statphys/notebook"; import { ok } from "node:assert"; ok((await check("05/rescale")).exercises[0].points);';
    await npx(["run", write(course, "notebooks/mine.ipynb", JSON.stringify(notebookOf(cell)))]);
    const program = write(
      course,
      "mine.js",
      'import { mean } from "statphys/stats"; console.log(mean([1, 3]));',
    );
    expect(await succeed(process.execPath, [program], course)).toBe("2\n");
  });

  test("update brings corrections, keeps the answer, and adds lectures only when asked", async () => {
    const answer = "exercises/05-velocity-rescaling/rescale";
    await npx(["init", "last-week.zip", "--lectures", "05"], home);
    for (const file of [`${answer}.ts`, `${answer}.check.ts`])
      appendFileSync(path.join(installed, file), "// corrected\n");
    expect(await npx(["update"])).toContain(`kept your ${answer}.ts`);
    expect(
      [".ts", ".new.ts", ".check.ts"].map((ending) =>
        read(course, answer + ending).includes("corrected"),
      ),
    ).toEqual([false, true, true]);
    const undoing = await execute("npx", ["--no", "statphys", "update", "../last-week.zip"], {
      cwd: course,
    });
    expect([undoing.stderr, read(course, `${answer}.check.ts`)]).toEqual([
      expect.stringContaining("is older than"),
      expect.stringContaining("corrected"),
    ]);
    expect(existsSync(path.join(course, "notebooks/07-nose-hoover.ipynb"))).toBe(false);
    await npx(["init", "week.zip", "--lectures", "07"], home);
    expect(await npx(["update", "../week.zip"])).toContain("added notebooks/07-nose-hoover.ipynb");
    expect(await npx(["check", "05/rescale"])).toContain("10 of 10");
  });

  test("it cannot grade, and says where to", async () =>
    expect(await execute("npx", ["--no", "statphys", "grade", "."], { cwd: course })).toMatchObject(
      { code: 2, stderr: expect.stringContaining("in the checkout") },
    ));
});

test("from the checkout: init touches no folder in use, and update takes a .tgz", async () => {
  const course = scratch();
  await succeed(
    process.execPath,
    [path.join(ROOT, "bin/statphys.js"), "init", course, "--lectures", "01"],
    ROOT,
  );
  expect([leaksIn(course), existsSync(path.join(course, ".statphys"))]).toEqual([[], false]);
  expect((await statphys(["init", course])).stderr).toContain("statphys update");
  expect((await statphys(["init", path.join(course, "exercises")])).stderr).toContain("not empty");
  const { stdout } = await statphys(["update", await tarball(), "--lectures", "02"], {
    cwd: course,
  });
  expect(stdout).toContain("added notebooks/02-linked-cells.ipynb");
  expect(stdout).not.toMatch(/removed|replaced|updated/);
});
