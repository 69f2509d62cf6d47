// The whole path: a student works through lecture 05, and an instructor writes its figures.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openLab } from "../helpers/browser.js";
import { copyOfCourse, ROOT, scratch, statphys } from "../helpers/course.js";
import { startLab } from "../helpers/lab.js";

const LECTURE = "05-velocity-rescaling";

test("a student runs the lecture offline, and takes its exercises from not started to full points", async () => {
  const course = copyOfCourse();
  const { page, trouble, visible, idle, listed, menu, type } = await openLab(
    await startLab(course),
  );
  await page.getByRole("heading", { name: "00 · Getting started" }).waitFor();
  await listed(`${LECTURE}.ipynb`).dblclick();
  await page.getByRole("heading", { name: "05 · Velocity rescaling" }).waitFor();
  await idle();
  await menu("Run", "Run All Cells");
  const notebook = visible(".jp-NotebookPanel");
  const report = notebook.locator(".statphys-check");
  await report.waitFor({ state: "attached", timeout: 200_000 });
  expect((await report.textContent()).match(/not started/g)).toHaveLength(3);

  await expect
    .poll(() => notebook.locator(".js-plotly-plot:has(.scatterlayer .trace)").count())
    .toBe(6);
  expect(await notebook.locator("mjx-container").count()).toBeGreaterThan(80);
  expect(
    await notebook.locator("mjx-merror, [data-mime-type='application/vnd.jupyter.stderr']").count(),
  ).toBe(0);
  expect(
    await page.evaluate(
      "[...document.fonts].some((font) => /MJX/.test(font.family) && font.status === 'loaded')",
    ),
  ).toBe(true);

  const player = notebook.locator(".statphys-animation");
  const picture = () => player.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const first = await picture();
  await player.getByRole("button", { name: "Play" }).click();
  await expect.poll(picture).not.toBe(first);

  for (const [link, name] of [
    ["A thermometer", "temperature"],
    ["Rescaling and Berendsen", "rescale"],
    ["Is it canonical?", "fluctuations"],
  ]) {
    await notebook.getByRole("link", { name: link }).click();
    const solution = readFileSync(path.join(ROOT, "solutions", LECTURE, `${name}.ts`), "utf8");
    await type(visible(".jp-FileEditor .cm-content"), solution);
    await page.keyboard.press("ControlOrMeta+s");
    await expect
      .poll(() => readFileSync(path.join(course, "exercises", LECTURE, `${name}.ts`), "utf8"))
      .toBe(solution);
    await page.getByRole("tab", { name: `${LECTURE}.ipynb` }).click();
  }
  await notebook.locator(".jp-CodeCell .cm-content").last().click();
  await page.keyboard.press("Shift+Enter");
  await expect.poll(() => report.textContent()).toContain("Total: 30 of 30 points");
  expect(trouble).toEqual([]);
});

test("figures writes each of the lecture's figures in four formats", async () => {
  const out = scratch();
  expect(await statphys(["figures", "05", "--out", out])).toMatchObject({ code: 0 });
  const names = [
    "coupling-time",
    "flying-ice-cube",
    "one-velocity",
    "relaxation",
    "small-gas",
    "temperature-distribution",
  ];
  expect(
    readdirSync(out)
      .filter((name) => name.startsWith("05"))
      .sort(),
  ).toEqual(
    names.flatMap((name) => ["csv", "pdf", "png", "svg"].map((type) => `05-${name}.${type}`)),
  );
  const read = (type) => readFileSync(path.join(out, `05-relaxation.${type}`));
  expect(read("svg").toString()).toMatch(/^<svg[^]*ideal gas/);
  expect([read("png").readUInt32BE(16), read("png").readUInt32BE(20)]).toEqual([1520, 840]);
  expect(
    read("pdf")
      .toString("latin1")
      .match(/^%PDF|\/Type \/Page\b/g),
  ).toEqual(["%PDF", "/Type /Page"]);
  expect(read("csv").toString()).toMatch(/\n"ideal gas",0\.25,1\.389\d+,\n/);
});
