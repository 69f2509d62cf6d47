import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, copyOfCourse, ROOT, scratch, statphys, write } from "../../helpers/course.js";
import { startKernel } from "../../helpers/kernel.js";

import { ANSWER, doing, SOLUTION } from "../../helpers/checker.js";

test("work in a new version is checked and packed, and files that are not checked are named", async () => {
  const own = copyOfCourse();
  write(own, ANSWER, 'import "./helper.js";' + doing("return 0;"));
  write(own, ANSWER.replace(".ts", ".new.ts"), SOLUTION);
  for (const name of ["task2.ts", "kinetic-energy.js", "helper.ts"])
    write(own, path.join(ANSWER, "..", name), "");
  for (const args of [
    ["check", "00"],
    ["submit", "--lectures", "00", "--name", "A", "--id", "1"],
  ]) {
    const { stdout } = await statphys(args, { cwd: own });
    expect(stdout).toMatch(/2 of 2[^]*energy\.ts earns 0, kinetic-energy\.new\.ts earns 2/);
    expect(stdout).toContain("Not checked: kinetic-energy.js, task2.ts.");
  }
  expect(readFileSync(path.join(own, "submission-A-1.zip"), "latin1")).toMatch(
    /energy\.js[^]*energy\.new\.ts[^]*task2\.ts/,
  );
});

describe("the two front ends", () => {
  const own = copyOfCourse();

  test("give the same result, for the file as it is now", async () => {
    const { run } = startKernel(path.join(own, "notebooks"));
    const both = async () => {
      const cell = await run(
        'import { check } from "statphys/notebook"; JSON.stringify(await check("05"))',
      );
      const terminal = await statphys(["check", "05", "--json"], { cwd: own });
      expect(JSON.parse(cell.value)).toEqual(JSON.parse(terminal.stdout));
      return JSON.parse(terminal.stdout);
    };
    const ids = ["05/temperature", "05/rescale", "05/fluctuations"];
    expect(await both()).toEqual({
      exercises: ids.map((id) => ({ id, status: "not-started", points: 0, maxPoints: 10 })),
    });
    const solution = readFileSync(
      path.join(ROOT, "solutions/05-velocity-rescaling/rescale.ts"),
      "utf8",
    );
    write(
      own,
      "exercises/05-velocity-rescaling/rescale.ts",
      solution.replace(/.*dt \/ tau.*/, 'throw new Error("not started");'),
    );
    expect((await both()).exercises[1]).toMatchObject({ status: "unfinished", points: 5 });
    const hint = await run('import { hint } from "statphys/notebook"; await hint("05/rescale", 2)');
    expect(hint.of("display_data")[0].data["text/plain"]).toMatch(
      /^Hint 2 of 3.*\nFor the next: await hint\("05\/rescale", 3\)$/,
    );
  });

  test("--watch checks again after a save, and then check exits with 0", async () => {
    expect((await statphys(["check", "00"], { cwd: own })).code).toBe(1);
    const watcher = spawn(process.execPath, [CLI, "check", "00", "--watch", "--json"], {
      cwd: own,
    });
    onTestFinished(() => void watcher.kill());
    let printed = "";
    watcher.stdout.on("data", (text) => (printed += text));
    await expect.poll(() => printed).toContain('"not-started"');
    write(own, ANSWER, SOLUTION);
    await expect.poll(() => printed).toContain('"right"');
    expect((await statphys(["check", ANSWER], { cwd: own })).code).toBe(0);
  });

  test.each([
    [["check", "05/rescal"], 'Did you mean "05/rescale"?'],
    [["check", "99"], "Choose from: 00-getting-started"],
    [["hint", "05"], "Name one exercise"],
    [["hint", "05/rescale", "9"], "from 1 to 3"],
    [["lab", "--port", "abc"], "Give a whole number"],
  ])("statphys %j says what to change", async (args, words) => {
    expect(await statphys(args, { cwd: own })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  });

  test("outside a course, the command says where to go", async () => {
    expect((await statphys(["check"], { cwd: path.parse(scratch()).root })).stderr).toContain(
      "not inside a course",
    );
  });
});
