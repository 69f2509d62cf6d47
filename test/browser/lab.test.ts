import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openLab } from "../helpers/browser.js";
import { notebookOf, scratch, write } from "../helpers/course.js";
import { startLab } from "../helpers/lab.js";

const PLOT = `import { plot, line } from "statphys/plot";
plot({ x: "x", y: "y", layers: [line([0, 1], [0, 1], { name: "a" })] })`;

/** A lab of its own on a course with one file in `notebooks`, which it opens. */
async function labOn(name, content) {
  const course = scratch();
  write(
    course,
    `notebooks/${name}`,
    typeof content === "string" ? content : JSON.stringify(content),
  );
  const lab = await startLab(course);
  const user = await openLab(lab, `notebooks/${name}`);
  onTestFinished(() => user.page.close());
  const onDisk = (file) => {
    const full = path.join(course, "notebooks", file);
    return existsSync(full) ? readFileSync(full, "utf8") : undefined;
  };
  return { ...user, lab, course, onDisk };
}

test("cells complete, run, stop, restart, survive a crash, and shut down", async () => {
  const { page, lab, trouble, visible, idle, menu, type, confirm } = await labOn(
    "n.ipynb",
    notebookOf(""),
  );
  const editor = visible(".jp-CodeCell .cm-content").first();
  const output = () => page.locator(".jp-OutputArea").first().textContent();
  async function run(code, expected) {
    await type(editor, code);
    await page.keyboard.press("Control+Enter");
    if (expected) await expect.poll(output).toContain(expected);
  }

  await idle();
  await type(editor, 'import { lennardJ } from "statphys/md"');
  await page.keyboard.press("Home");
  for (let n = 0; n < "import { lennardJ".length; n++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Tab");
  await visible(".jp-Completer-item").getByText("lennardJones", { exact: true }).click();
  expect(await editor.textContent()).toContain("{ lennardJones }");
  await page.keyboard.press("Shift+Tab");
  await visible(".jp-Tooltip").getByText("induced dipoles").waitFor();

  await run('const kept = 42; console.log("going"); while (true) {}', "going");
  await menu("Kernel", "Interrupt Kernel");
  await expect.poll(output).toContain("Interrupted");
  await run("kept + 1", "43");
  await run("for (let i = 1; i <= 5000; i++) console.log(i)", "4999\n5000");

  await menu("Kernel", "Restart Kernel…");
  await confirm("Restart");
  await page.getByText("| Restarting").waitFor();
  await idle();
  await run("kept", "Cannot find name");

  await run("process.exit(1)");
  await page.getByText("appears to have died").waitFor();
  await confirm("Ok");
  await idle();
  await run("6 * 9", "54");

  await menu("Kernel", "Shut Down Kernel");
  await expect.poll(async () => (await lab.api("GET", "/api/kernels")).body).toEqual([]);
  expect(trouble.filter((text) => !text.includes("Canceled future"))).toEqual([]);
  await menu("File", "Shut Down");
  await confirm("Shut Down");
  expect((await lab.exited)[0]).toBe(0);
});

test.each([
  ["answer.ts", "export const a = 1;"],
  ["notes.ipynb", notebookOf("1")],
])(
  "%s is copied, renamed, downloaded, deleted, brought back and uploaded",
  async (name, content) => {
    const { page, trouble, listed, pick, menu, confirm, onDisk } = await labOn(name, content);
    const { name: stem, ext } = path.parse(name);
    const original = onDisk(name);
    async function on(file, command) {
      await listed(file).click({ button: "right" });
      await pick(command);
    }

    await on(name, "Duplicate");
    await on(`${stem}-Copy1${ext}`, "Rename");
    await page.locator(".jp-DirListing-editor").fill(`mine é${ext}`);
    await page.keyboard.press("Enter");
    await expect.poll(() => onDisk(`mine é${ext}`)).toBe(original);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      on(`mine é${ext}`, "Download"),
    ]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
      `mine é${ext}`,
      original,
    ]);

    const ways = [
      () => page.getByRole("button", { name: "Undo" }).click(),
      () => menu("File", "Restore Deleted File…").then(() => confirm("Restore")),
    ];
    for (const bringBack of ways) {
      await on(`mine é${ext}`, "Move to Trash");
      await confirm("Move to Trash");
      await expect.poll(() => onDisk(`mine é${ext}`)).toBeUndefined();
      await bringBack();
      await expect.poll(() => onDisk(`mine é${ext}`)).toBe(original);
    }

    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      page.getByRole("button", { name: "Upload Files" }).click(),
    ]);
    await chooser.setFiles({
      name: `sent${ext}`,
      mimeType: "text/plain",
      buffer: Buffer.from(original),
    });
    await expect.poll(() => onDisk(`sent${ext}`)).toBe(original);
    expect(trouble).toEqual([]);
  },
);

test("new notebooks and files come from the File menu", async () => {
  const { listed, menu, idle, onDisk } = await labOn("a.ts", "");
  await listed("a.ts").waitFor();
  await menu("File", "New", "Text File");
  await expect.poll(() => onDisk("untitled.txt")).toBe("");
  await menu("File", "New", "Notebook");

  await idle();
  expect(onDisk("Untitled.ipynb")).toContain("statphys");
});

test.each([
  ["a.ts", (text) => text],
  ["a.ipynb", (text) => JSON.stringify(notebookOf(text))],
])(
  "%s goes back to its checkpoint, and a change to it on disk is noticed",
  async (name, holding) => {
    const { page, course, visible, type, menu, pick, confirm, onDisk } = await labOn(
      name,
      holding("// first"),
    );
    const editor = visible(".cm-content").first();
    await type(editor, "// saved");
    await page.keyboard.press("ControlOrMeta+s");
    await expect
      .poll(() => onDisk(`.ipynb_checkpoints/${name.replace(".", "-checkpoint.")}`))
      .toContain("// saved");

    await type(editor, "// a slip");
    await menu("File");
    await pick(/^Revert .* to Checkpoint/);
    await confirm("Revert");
    await expect.poll(() => editor.textContent()).toBe("// saved");

    write(course, `notebooks/${name}`, holding("// from elsewhere"));
    await type(editor, "// mine");
    await page.keyboard.press("ControlOrMeta+s");
    await page.getByText("has changed on disk").waitFor();
    await confirm("Revert");
    await expect.poll(() => editor.textContent()).toBe("// from elsewhere");
  },
);

test("plots follow the dark theme, which is still there after a reload, like the plot", async () => {
  const { page, trouble, idle, menu, onDisk } = await labOn("n.ipynb", notebookOf(PLOT));
  const paper = () =>
    page
      .locator(".main-svg")
      .first()
      .evaluate((svg) => svg.style.background);
  await idle();
  await menu("Run", "Run All Cells");
  await expect.poll(paper).toBe("rgb(255, 255, 255)");
  await menu("Settings", "Theme", "JupyterLab Dark");
  await expect.poll(paper).toBe("rgb(17, 17, 17)");
  await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
  await menu("File", "Save Notebook");
  await expect.poll(() => onDisk("n.ipynb")).toContain("plotly");
  await page.reload();
  await expect.poll(paper).toBe("rgb(17, 17, 17)");
  expect(trouble).toEqual([]);
});

test("outputs from elsewhere run no script and draw no plot, until the cell is run here", async () => {
  const html = "<b>guest</b><script>document.body.dataset.ran = 'yes'</script>";
  const outputs = [
    { "text/html": html },
    { "application/vnd.plotly.v1+json": { data: [], layout: {} } },
  ].map((data) => ({ output_type: "display_data", metadata: {}, data }));
  const source = `import { display } from "tslab"; display.html(${JSON.stringify(html)})`;
  const { page, idle, menu } = await labOn(
    "n.ipynb",
    notebookOf({ source, outputs, metadata: { trusted: true } }),
  );
  const ran = () => page.evaluate("document.body.dataset.ran");
  await page.locator("b", { hasText: "guest" }).waitFor();
  await page.getByText("Run the cell to see this figure").waitFor();
  await idle();
  expect(await ran()).toBeUndefined();
  await menu("Run", "Run All Cells");
  await expect.poll(ran).toBe("yes");
});

test("an SVG file opens as a picture", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="37" height="20"/>';
  const { page } = await labOn("figure.svg", svg);
  const image = page.locator(".jp-ImageViewer img");
  await expect.poll(() => image.evaluate((each) => each.naturalWidth)).toBe(37);
});
