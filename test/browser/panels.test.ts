import { readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { openLab } from "../helpers/browser.js";
import { notebookOf, ROOT, scratch, write } from "../helpers/course.js";
import { startLab } from "../helpers/lab.js";

/** A lab in which the panel of a lecture has been shown, above a long page. */
async function labWith(lecture, course = scratch()) {
  const notebook = notebookOf(`import { panel } from "statphys/notebook"; panel("${lecture}");`);
  notebook.cells.push({
    cell_type: "markdown",
    id: "m",
    metadata: {},
    source: "a\n\n".repeat(99) + "the end",
  });
  write(course, "notebooks/n.ipynb", JSON.stringify(notebook));
  const lab = await openLab(await startLab(course), "notebooks/n.ipynb");
  await lab.idle();
  await lab.visible(".jp-CodeCell .cm-content").click();
  await lab.page.keyboard.press("Control+Enter");
  const panel = lab.page.locator(".statphys-panel[data-frames]");
  await panel.waitFor();
  return {
    ...lab,
    panel,
    frames: async () => Number(await panel.getAttribute("data-frames")),
    button: (name) => panel.getByRole("button", { name, exact: true }),
  };
}

test("a panel works from the keyboard, rests out of sight, and frees its worker", async () => {
  const { page, panel, frames, button, menu, trouble } = await labWith("05");
  const isResting = async () => {
    const before = await frames();
    await sleep(400);
    return (await frames()) === before;
  };
  await button("Step").press("Enter");
  await expect.poll(frames).toBe(2);
  const slider = panel.getByRole("slider", { name: "Temperature T" });
  const before = await slider.getAttribute("aria-valuetext");
  await slider.press("ArrowRight");
  expect(Number(await slider.getAttribute("aria-valuetext"))).toBeGreaterThan(Number(before));
  await button("Play").press("Space");
  await expect.poll(frames).toBeGreaterThan(20);

  await page.getByText("the end").last().scrollIntoViewIfNeeded();
  await expect.poll(isResting).toBe(true);
  await page.locator(".jp-WindowedPanel-outer").evaluate((node) => node.scrollTo(0, 0));
  await expect.poll(isResting).toBe(false);

  expect(page.workers()).toHaveLength(1);
  await menu("Edit", "Clear Outputs of All Cells");
  await expect.poll(() => page.workers()).toHaveLength(0);
  expect(trouble).toEqual([]);
});

test("the ball's collapse is explained, and with the TC model the clock goes on", async () => {
  const { panel, frames, button } = await labWith("14");
  await panel.getByRole("slider", { name: "Restitution e" }).press("Home");
  await button("Play").click();
  const [alert, before] = [panel.getByRole("alert"), await frames()];
  await expect.poll(() => alert.textContent()).toMatch(/collapse.*Reset to the defaults/is);
  const lasted = (await frames()) - before;
  await panel.getByRole("combobox").selectOption("on");
  await expect.poll(frames).toBeGreaterThan(before + 3 * lasted + 5);
  expect(await alert.textContent()).toBe("");
});

test("one can draw into the flow with the keyboard", async () => {
  const { panel } = await labWith("17");
  const canvas = panel.getByRole("application");
  const picture = () => canvas.evaluate((node) => node.toDataURL());
  const before = await picture();
  await canvas.press("ArrowRight");
  await canvas.press("Space");
  await expect.poll(picture).not.toBe(before);
});

test("a course's own file is the panel, and its worker can make no request", async () => {
  const course = scratch();
  const ours = readFileSync(path.join(ROOT, "notebooks/panels/05-velocity-rescaling.ts"), "utf8");
  const asking = `let reach = "waiting";
    if ("importScripts" in globalThis)
      fetch("/api/contents").then(() => (reach = "reached"), () => (reach = "refused"));`;
  write(
    course,
    "notebooks/panels/05-velocity-rescaling.ts",
    asking + ours.replace(/readout: .*/, "readout: () => reach,"),
  );
  const { panel, button } = await labWith("05", course);
  await button("Play").click();
  await expect.poll(() => panel.locator(".statphys-readout").textContent()).toBe("refused");
});
