import { readdirSync, readFileSync, rmSync } from "node:fs";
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

test("figures keeps a manifest, skips what is unchanged, and repeats a seed to the byte", async () => {
  const course = scratch();
  const random = notebookOf(
    `import { Random } from "statphys/core";
    import { plot, points } from "statphys/plot"; import { show } from "statphys/notebook";
const seed = 1;
const effort = 1;
    const y = [new Random(seed).uniform(), effort];
    show(plot({ id: "dice", caption: "<b>Dice</b>", x: "x", y: "y", layers: [points([0, 1], y, { name: "a" })] }))`,
  );
  write(course, "notebooks/01-random.ipynb", JSON.stringify(random));
  async function figures(out, ...flags) {
    const { stdout } = await statphys(["figures", "--out", out, ...flags], { cwd: course });
    return { stdout, read: (name) => readFileSync(path.join(course, out, name), "latin1") };
  }

  const first = await figures("a", "--format", "csv,svg");
  expect(JSON.parse(first.read("manifest.json")).figures).toMatchObject([
    {
      id: "01-dice",
      lecture: "01-random",
      caption: "<b>Dice</b>",
      seed: 1,
      files: ["01-dice.csv", "01-dice.svg"],
    },
  ]);
  expect(first.read("index.html")).toContain("&#60;b&#62;Dice");
  expect((await figures("a", "--format", "csv,svg")).stdout).toContain("skipped");
  expect((await figures("a", "--list")).stdout).toMatch(/^01-dice +<b>Dice/);

  rmSync(path.join(course, ".statphys"), { recursive: true });
  const again = await figures("b", "--format", "csv,svg");
  for (const name of ["01-dice.csv", "01-dice.svg"])
    expect(again.read(name)).toBe(first.read(name));

  const other = await figures("b", "--seed", "2", "--quality", "high", "--style", "slides");
  const values = ({ read }) => read("01-dice.csv").match(/(?<="a",\d,)[\d.]+/g);
  expect([values(other)[0] === values(first)[0], values(other)[1]]).toEqual([false, "4"]);
  expect(Buffer.from(other.read("01-dice.png"), "latin1").readUInt32BE(16)).toBe(1920);
});
