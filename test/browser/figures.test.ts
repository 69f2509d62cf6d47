import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { notebookOf, scratch, statphys, write } from "../helpers/course.js";

const cwd = scratch();
const figure = (id) =>
  `show(plot({ id: "${id}", x: "x", y: "y", layers: [line([0, 1], [0, 1], { name: "a" })] }))`;
const notebook = notebookOf(
  'import { plot, line } from "statphys/plot"; import { show } from "statphys/notebook";',
  figure("one"),
  figure("two"),
);
write(cwd, "notebooks/01-small.ipynb", JSON.stringify(notebook));

test.runIf(process.platform === "linux" && process.arch === "x64")(
  "with no browser installed, the packaged one draws just the figure asked for",
  async () => {
    const cache = scratch();
    const env = { PATH: "", STATPHYS_BROWSER: "", XDG_CACHE_HOME: cache };
    expect(await statphys(["figures", "01-two"], { cwd, env })).toMatchObject({ code: 0 });
    expect(readdirSync(path.join(cwd, "figures")).sort()).toEqual([
      ".statphys",
      "01-two.csv",
      "01-two.pdf",
      "01-two.png",
      "01-two.svg",
      "index.html",
      "manifest.json",
    ]);
    expect(readdirSync(path.join(cache, "statphys"))).toEqual([
      expect.stringMatching(/^chromium-[\d.]+$/),
    ]);
  },
);

test("run puts a PNG beside each plot; without a browser it says so, and keeps the outputs", async () => {
  const run = (env) => statphys(["run", "notebooks/01-small.ipynb", "--out", "out"], { cwd, env });
  const outputs = () =>
    JSON.parse(readFileSync(path.join(cwd, "out/01-small.ipynb"), "utf8")).cells.flatMap(
      (cell) => cell.outputs,
    );
  expect(await run({ STATPHYS_BROWSER: path.join(cwd, "absent") })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs Chrome, Edge or Chromium"),
  });
  expect(outputs()).toHaveLength(2);
  expect((await run()).code).toBe(0);
  expect(
    outputs().map(({ data }) => Buffer.from(data["image/png"], "base64").toString("latin1", 1, 4)),
  ).toEqual(["PNG", "PNG"]);
});
