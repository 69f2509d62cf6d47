// The kernel's launcher. Jupyter starts it with a connection file; `KernelProcess` starts it with
// none, sends the connection as a message, and is told the ports.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Publisher, Router } from "zeromq";
import { HOST_PROGRESS, type ProgressListener } from "../../lib/core/progress.js";
import { connectDisplay } from "../notebook/display.js";
import { progressBar } from "../notebook/progress.js";
import type { ControlSetup } from "./control-thread.js";
import { Executor } from "./executor.js";
import { Interrupted, Interrupts } from "./interrupts.js";
import { Outputs, type Publish } from "./outputs.js";
import { createMessage, encode, LOSSLESS, type Connection, type Content } from "./protocol.js";
import { Shell } from "./shell.js";
import { bind, requests } from "./sockets.js";
import { connectTslabDisplay } from "./tslab.js";
import { TypeChecker } from "./type-checker.js";

const connectionFile = process.argv.at(2);
const connection = connectionFile
  ? (JSON.parse(readFileSync(connectionFile, "utf8")) as Connection)
  : ((await once(process, "message"))[0] as Connection);
const owner = connectionFile ? Number(process.env.JPY_PARENT_PID) : process.ppid;
// On Windows, Jupyter's variable holds a handle, not a process id.
const isOwnerKnown = !connectionFile || process.platform !== "win32";

const session = randomUUID();
const interrupts = new Interrupts();
const workerData: ControlSetup = {
  connection,
  session,
  memory: interrupts.memory,
  owner: isOwnerKnown ? owner : undefined,
};
const controlThread = new Worker(new URL("./control-thread.js", import.meta.url), {
  workerData,
  execArgv: [],
});
const controlPorts = once(controlThread, "message");
const [iopub, shellSocket, stdin] = [
  new Publisher(LOSSLESS),
  new Router(LOSSLESS),
  new Router(LOSSLESS),
];
const ports = {
  iopub_port: await bind(iopub, connection, "iopub"),
  shell_port: await bind(shellSocket, connection, "shell"),
  stdin_port: await bind(stdin, connection, "stdin"),
};

const publish: Publish = (type, content, parent) => {
  const frames = encode(connection, createMessage(session, type, content, parent), [
    Buffer.from(type),
  ]);
  if (!iopub.closed) void iopub.send(frames);
};
const outputs = new Outputs(publish);
const types = interrupts.shield(() => new TypeChecker());
const executor = new Executor(types, interrupts);
const shutDown = (): void => controlThread.postMessage("close");
const shell = new Shell({ types, executor, interrupts, outputs, publish, shutDown });

function display(content: Content, isUpdate: boolean): void {
  outputs.send(isUpdate ? "update_display_data" : "display_data", content);
}

/** Every `run` of the library gets a progress bar, and a chance to stop between two steps. */
function watchRun(): ProgressListener {
  const bar = progressBar("Running", { delay: 1 });
  return (fraction) => {
    if (interrupts.isPending) throw new Interrupted();
    bar(fraction);
  };
}

function reportStray(error: unknown): void {
  outputs.write("stderr", executor.explain(error).traceback.join("\n") + "\n");
}

process.send?.({ ...ports, ...((await controlPorts)[0] as object) });
Error.stackTraceLimit = 50;
outputs.capture();
connectDisplay(display);
connectTslabDisplay(display);
Object.assign(globalThis, { [HOST_PROGRESS]: watchRun });
process.on("uncaughtException", reportStray);
process.on("unhandledRejection", reportStray);
process.on("SIGINT", () => executor.interrupt());
controlThread.on("message", (event: unknown) => {
  if (event === "interrupt" && interrupts.take()) executor.interrupt();
  if (event === "shutdown") shutDown();
  if (event === "closed") {
    for (const socket of [iopub, shellSocket, stdin]) socket.close();
    setTimeout(() => process.exit(0), 50); // time for the last replies to leave
  }
});

for await (const request of requests(shellSocket, connection, session)) shell.receive(request);
