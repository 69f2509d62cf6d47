import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fastifyStatic from "@fastify/static";
import fastify from "fastify";
import { afterAll, expect, test } from "vitest";
import { listExercises, solutionFile } from "../../dist/kit/course/node/exercises.js";
import { openPage } from "../helpers/browser.js";
import { ROOT, scratch, statphys } from "../helpers/course.js";

const out = scratch();
const built = await statphys(["site", "--out", out]);
if (built.code !== 0) throw new Error(built.stderr);
const pages = readdirSync(out).filter((name) => name.endsWith(".html"));
const read = (name) => readFileSync(path.join(out, name), "utf8");

const server = fastify().register(fastifyStatic, { root: out, prefix: "/some/course/" });
const base = `${await server.listen({ host: "127.0.0.1", port: 0 })}/some/course/`;
const { page, trouble } = await openPage(base);
afterAll(() => page.close().then(() => server.close()));
page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
page.on("response", (reply) => reply.status() >= 400 && trouble.push(reply.url()));
await page.setViewportSize({ width: 390, height: 800 });

test.each(pages)("%s reads on a phone, with its maths, plots, panel and links", async (name) => {
  await page.goto(base + name);
  for (const figure of await page.locator("[data-figure]").all()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.locator(".main-svg").first().waitFor();
  }
  const panels = await page.locator("[data-panel]").all();
  expect(panels).toHaveLength(/^(?!00)\d\d/.test(name) ? 1 : 0);
  for (const panel of panels) {
    await panel.getByRole("button", { name: "Step" }).scrollIntoViewIfNeeded();
    await expect.poll(() => panel.getAttribute("data-frames")).toBe("1");
    await panel.getByRole("button", { name: "Step" }).click();
    await expect.poll(() => panel.getAttribute("data-frames")).toBe("2");
  }

  const { links, prose, width } = await page.locator("html").evaluate((html) => {
    const copy = html.querySelector("main").cloneNode(true);
    for (const part of copy.querySelectorAll(".katex, pre, code, script, style")) part.remove();
    const links = [...html.querySelectorAll("a[href]")].map((link) => link.getAttribute("href"));
    return { links, prose: copy.textContent, width: html.scrollWidth };
  });
  const broken = links.filter((link) => {
    const [file, anchor] = link.split("#");
    if (/^https?:/.test(link)) return false;
    return (
      !pages.includes(file || name) || (anchor && !read(file || name).includes(`id="${anchor}"`))
    );
  });
  expect({ broken, untypeset: prose.match(/.{0,20}(\$|\\[a-z]{2}).{0,20}/g), width }).toEqual({
    broken: [],
    untypeset: null,
    width: 390,
  });
  expect(trouble.splice(0)).toEqual([]);
});

test("every exercise's statement is there, and not its solution", () => {
  const entities = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'", "#39": "'" };
  const text = pages
    .map((name) => read(name).replace(/<script[^]*?<\/script>|<[^>]*>/g, ""))
    .join("")
    .replace(/&(\w+|#\w+);/g, (whole, name) => entities[name] ?? whole);
  for (const exercise of listExercises(ROOT)) {
    const starter = readFileSync(exercise.answerFile, "utf8");
    const own = readFileSync(solutionFile(exercise, ".ts"), "utf8")
      .split("\n")
      .filter((line) => line.trim().length > 30 && !starter.includes(line));
    expect(text.includes(starter.trim()), exercise.id).toBe(true);
    const shown = own.filter((line) => text.includes(line.trim())); // such as the head of a loop
    expect(shown.length, exercise.id).toBeLessThanOrEqual(own.length / 2);
  }
});
