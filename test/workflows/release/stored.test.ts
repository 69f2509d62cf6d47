// What the release has stored, today's code opens. Course folders, submissions and grades have their own tests.
import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readFrames } from "statphys/io";
import { expect, test } from "vitest";
import { filesBelow } from "../../../dist/kit/system/node/files.js";
import { openLab } from "../../helpers/browser.js";
import { notebookOf, ROOT, scratch, write } from "../../helpers/course.js";
import { startLab } from "../../helpers/lab.js";
import { cliOf, command, copy, read, RELEASE, writeNotebook } from "../../helpers/release.js";

test("the lab's settings, layouts, trusted outputs, checkpoints and trash", async () => {
  const course = copy(RELEASE, ["notebooks"]);
  const settings = "/lab/api/settings/@jupyterlab/apputils-extension:themes";
  const layout = { data: { tabs: ["mine.ipynb"] }, metadata: { id: "default" } };
  const outputs = [
    { output_type: "display_data", metadata: {}, data: { "text/html": "<b>1</b>" } },
  ];
  const content = notebookOf({ source: "1", metadata: { trusted: true }, outputs });
  write(course, "draft.ts", "first");
  write(course, "gone.ts", "deleted");

  const before = await startLab(course, { cli: cliOf(RELEASE) });
  await before.api("PUT", settings, { raw: '{ theme: "JupyterLab Dark" }' });
  await before.api("PUT", "/lab/api/workspaces/default", layout);
  await before.api("PUT", "/api/contents/mine.ipynb", { type: "notebook", content });
  const checkpoint = (await before.api("POST", "/api/contents/draft.ts/checkpoints")).body;
  await before.api("DELETE", "/api/contents/gone.ts");
  before.server.kill();
  await before.exited;
  write(course, "draft.ts", "second");

  const { api } = await startLab(course, { home: before.home });
  const get = async (route) => (await api("GET", route)).body;
  expect((await get(settings)).settings).toEqual({ theme: "JupyterLab Dark" });
  expect(await get("/lab/api/workspaces/default")).toEqual(layout);
  expect((await get("/api/contents/mine.ipynb")).content.cells).toMatchObject([
    { metadata: { trusted: true }, outputs },
  ]);
  await api("POST", `/api/contents/draft.ts/checkpoints/${checkpoint.id}`);
  await api("POST", `/api/trash/${(await get("/api/trash"))[0].id}/restore`);
  expect([read(course, "draft.ts"), read(course, "gone.ts")]).toEqual(["first", "deleted"]);
});

test("a result of `run`: its panel plays, and a new run may replace it", async () => {
  const course = copy(RELEASE, ["notebooks"]);
  const cell = 'import { panel } from "statphys/notebook"; panel("05");';
  const run = ["run", writeNotebook(scratch(), "mine.ipynb", cell), "--out", "notebooks"];
  await command(RELEASE, run, course);

  const { page, trouble } = await openLab(await startLab(course), "notebooks/mine.ipynb");
  const panel = page.locator(".statphys-panel[data-frames]");
  await panel.getByRole("button", { name: "Step" }).click();
  await expect.poll(async () => Number(await panel.getAttribute("data-frames"))).toBeGreaterThan(1);
  expect(trouble).toEqual([]);
  await page.close();
  await command(ROOT, run, course);
});

test("a folder of figures with its manifest, and the outputs kept for it", async () => {
  const course = scratch();
  const cell = (y) => `import { show } from "statphys/notebook";
    import { plot, points } from "statphys/plot";
    show(plot({ id: "line", caption: "A line.", x: "t", y: "y", layers: [points([0, 1], [0, ${y}], { name: "y" })] }));`;
  for (const name of ["01-a", "02-b"]) writeNotebook(course, `notebooks/${name}.ipynb`, cell(1));
  await command(RELEASE, ["figures", "--format", "csv"], course);

  writeNotebook(course, "notebooks/02-b.ipynb", cell(42));
  await command(ROOT, ["figures", "02", "--format", "csv"], course);
  const { figures } = JSON.parse(read(course, "figures", "manifest.json"));
  expect(figures.map(({ id }) => id)).toEqual(["01-line", "02-line"]);
  expect(read(course, "figures", "02-line.csv")).toContain("42");
  expect(filesBelow(course).filter((file) => file.includes("yours"))).toEqual([]);
});

test("an autograder is known as one, and replaced", async () => {
  const folder = scratch();
  for (const root of [RELEASE, ROOT])
    await command(root, ["gradescope", "--lectures", "10", "--out", folder]);
  expect(readdirSync(folder)).toEqual(["autograder.zip"]);
});

test("particle states in XYZ, to every digit", async () => {
  const [core, io] = await Promise.all(
    ["core", "io"].map(
      (name) => import(pathToFileURL(path.join(RELEASE, "dist/lib", name, "index.js")).href),
    ),
  );
  const states = [
    core.fccLattice({ cells: 2, density: 0.8, temperature: 1 }),
    core.randomPacking({
      count: 9,
      box: [9, 7],
      walls: true,
      radius: 0.4,
      mass: 2,
      temperature: 1,
    }),
  ];
  for (const state of states) {
    const text = io.writeXyz([state, state], { times: [0, 0.5], species: "Ar" });
    expect(readFrames(text)).toMatchObject(io.readFrames(text));
    expect(readFrames(text)[1].velocities).toEqual(state.velocities);
  }
});
