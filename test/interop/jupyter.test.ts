// Our kernel and our files under Debian's Jupyter: jupyter-notebook, python3-nbclient and
// python3-jupyter-kernel-test.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { listLectures } from "../../dist/kit/course/node/folder.js";
import { openPage } from "../helpers/browser.js";
import {
  copyOfCourse,
  execute,
  isRunning,
  notebookOf,
  scratch,
  statphys,
  write,
} from "../helpers/course.js";

const PYTHON = "/usr/bin/python3";
const isPresent =
  spawnSync(PYTHON, ["-c", "import jupyter_kernel_test, nbclient, nbformat, notebook"]).status ===
  0;
beforeEach(({ skip }) =>
  skip(
    !isPresent && !process.env.CI,
    "Debian's jupyter-notebook, python3-nbclient and python3-jupyter-kernel-test are not installed",
  ),
);

const [course, prefix] = [copyOfCourse(), scratch()];
const cwd = path.join(course, "notebooks");
const env = {
  JUPYTER_PATH: path.join(prefix, "share", "jupyter"),
  JUPYTER_CONFIG_DIR: scratch(),
  JUPYTER_DATA_DIR: scratch(),
};
const python = (script, ...args) => execute(PYTHON, ["-c", script, ...args], { cwd, env });
await statphys(["kernel", "install", "--prefix", prefix]);

const NBCLIENT = `
import sys, nbclient, nbformat
notebook = nbformat.read(sys.argv[1], 4)
# On a busy machine nbclient may need more than its default of 4 s to read the outputs.
nbclient.NotebookClient(notebook, allow_errors=True, iopub_timeout=120).execute()
nbformat.write(notebook, sys.argv[1] + ".done")`;

async function throughNbclient(name) {
  expect(await python(NBCLIENT, name)).toMatchObject({ code: 0, stderr: "" });
  return JSON.parse(readFileSync(path.join(cwd, `${name}.done`), "utf8")).cells.flatMap(
    (cell) => cell.outputs ?? [],
  );
}

test("nbclient runs a lecture", async () => {
  const outputs = await throughNbclient("00-getting-started.ipynb");
  expect(outputs.filter((output) => output.output_type === "error")).toEqual([]);
  expect(outputs.filter((output) => output.data?.["application/vnd.plotly.v1+json"])).toHaveLength(
    3,
  );
  expect(outputs.at(-1).data["text/plain"].join("")).toContain("not started");
});

test("nbclient gets 5,000 outputs and a real error", async () => {
  write(
    cwd,
    "many.ipynb",
    JSON.stringify(
      notebookOf(
        'import { display } from "tslab"; for (let i = 0; i < 5000; i++) display.text("" + i)',
        'throw new RangeError("far")',
      ),
    ),
  );
  const outputs = await throughNbclient("many.ipynb");
  expect(outputs).toHaveLength(5001);
  expect(outputs.at(-1)).toMatchObject({
    output_type: "error",
    ename: "RangeError",
    evalue: "far",
  });
});

test("a cell that is too deep for TypeScript fails alone", async () => {
  const cells = ["const kept = 7", `${"(".repeat(9000)}1${")".repeat(9000)}`, "kept"];
  write(cwd, "deep.ipynb", JSON.stringify(notebookOf(...cells)));
  expect(await throughNbclient("deep.ipynb")).toMatchObject([
    { evalue: expect.stringContaining("could not read this cell") },
    { data: { "text/plain": ["7"] } },
  ]);
});

test("jupyter_client hears the heartbeat of a busy kernel, interrupts it, and shuts it down cleanly", async () => {
  const { stdout, stderr } = await python(`
import time
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="statphys")
process = manager.provisioner.process
client.execute("console.log('go'); while (true) {}")
while client.get_iopub_msg(timeout=60)["msg_type"] != "stream": pass
time.sleep(2.5)
print(client.hb_channel.is_beating())
manager.interrupt_kernel()
while (reply := client.get_shell_msg(timeout=60))["msg_type"] != "execute_reply": pass
print(reply["content"]["ename"])
client.stop_channels()
manager.shutdown_kernel()
print(process.wait())`);
  expect(stdout, stderr).toBe("True\nInterrupted\n0\n");
});

test("the kernel passes Jupyter's own tests, but for the pager, history and clearing it lacks", async () => {
  const samples = {
    kernel_name: "statphys",
    language_name: "typescript",
    file_extension: ".ts",
    code_hello_world: 'console.log("hello, world")',
    code_stderr: 'console.error("oh")',
    completion_samples: [{ text: "Math.sqr" }, { text: "({ only: 1 }).on", matches: ["only"] }],
    complete_code_samples: ["1", "const a = <number>b", "await f()", "function f() {\n}"],
    incomplete_code_samples: ["f(", "if (a) {\n", "1 +", "`text", "/* comment"],
    invalid_code_samples: [")", "const = 1;", "'text", "f(\n\n"],
    code_generate_error: 'throw new Error("no")',
    code_execute_result: [
      { code: "6 * 7", result: "42" },
      { code: "({ data: [], layout: {} })", mime: "application/vnd.plotly.v1+json" },
    ],
    code_display_data: [
      { code: 'import { display } from "tslab"; display.html("<b>a</b>")', mime: "text/html" },
      {
        code: 'import { show } from "statphys/notebook"; show({ data: [], layout: {} })',
        mime: "application/vnd.plotly.v1+json",
      },
    ],
    code_inspect_sample: "Math.sqrt",
  };
  const script = `
import json, sys, unittest, jupyter_kernel_test
Ours = type("Ours", (jupyter_kernel_test.KernelTests,), json.loads(sys.argv[1]))
unittest.main(argv=["", "-v", "Ours"])`;
  const { code, stderr } = await python(script, JSON.stringify(samples));
  expect([code, stderr.match(/ \.\.\. ok$/gm)?.length], stderr).toEqual([0, 9]);
});

test("the lectures, and what statphys run makes of one, are valid nbformat 4", async () => {
  await statphys(["run", "00-getting-started.ipynb", "--out", "out"], { cwd });
  const script =
    "import json, sys, nbformat\nfor name in sys.argv[1:]: nbformat.validate(json.load(open(name, encoding='utf8')))";
  const files = [
    "out/00-getting-started.ipynb",
    ...listLectures(course).map((lecture) => `${lecture}.ipynb`),
  ];
  expect(await python(script, ...files)).toMatchObject({ code: 0, stderr: "" });
});

test("Notebook 6 runs cells and draws a plot offline, and its kernel ends with it", async () => {
  const plot =
    'import { plot, line } from "statphys/plot"; plot({ x: "x", y: "y", layers: [line([0, 1], [0, 1], { name: "a" })] })';
  write(cwd, "classic.ipynb", JSON.stringify(notebookOf("`pid ${process.pid}`", plot)));
  const flags = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    `--port=${await freePort()}`,
    "--NotebookApp.base_url=/under/",
  ];
  const server = spawn(PYTHON, ["-m", "notebook", ...flags], {
    cwd,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void server.kill("SIGKILL"));
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  await expect.poll(() => log).toMatch(/\?token=\w+\n/);
  const { page, trouble } = await openPage(
    /http:\S+/.exec(log)[0].replace("?", "notebooks/classic.ipynb?"),
  );
  await page.locator(".kernel_idle_icon").waitFor();
  await page.locator("#celllink").click();
  await page.locator("#run_all_cells").click();
  await page.locator(".js-plotly-plot .scatterlayer .trace").waitFor();
  expect(trouble.filter((text) => text.startsWith("request"))).toEqual([]);
  const pid = Number(
    /pid (\d+)/.exec(await page.locator(".output_result").first().textContent())[1],
  );
  server.kill("SIGKILL");
  await expect.poll(() => isRunning(pid)).toBe(false);
});

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
