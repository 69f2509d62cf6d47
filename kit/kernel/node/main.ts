// The kernel's launcher. Jupyter starts it with a connection file; `KernelProcess` starts it with
// none, sends the connection as a message, and is told the ports.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Publisher, Router } from "zeromq";
import { HOST_PROGRESS } from "../../../lib/core/progress.js";
import { connectDisplay } from "../../notebook/display.js";
import { stopSweeps } from "../../notebook/sweep/node/pool.js";
import { connectSweep } from "../../notebook/sweep/node/sweep.js";
import { CellProgress } from "../cell-progress.js";
import type { ControlSetup } from "./control-thread.js";
import { Executor } from "./executor.js";
import { Interrupts } from "../interrupts.js";
import { createMessage, type Content } from "../messages.js";
import { Outputs, type Publish } from "./outputs.js";
import { pack } from "./pack.js";
import { encode, LOSSLESS, type Connection } from "./wire.js";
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
const progress = new CellProgress(interrupts);
// The pause lets the last replies leave.
const shutDown = (): void => void setTimeout(() => process.exit(0), 50);
const shell = new Shell({ types, executor, interrupts, outputs, progress, publish, shutDown });

function display(content: Content, isUpdate: boolean): void {
  outputs.send(isUpdate ? "update_display_data" : "display_data", content);
}

function interrupt(): void {
  executor.interrupt();
  stopSweeps();
  // `vm` sets this listener aside while a cell runs, and cannot put it back if stopped by force.
  if (process.listenerCount("SIGINT") === 0) process.on("SIGINT", interrupt);
}

function reportStray(error: unknown): void {
  outputs.write("stderr", executor.explain(error).traceback.join("\n") + "\n");
}

process.send?.({ ...ports, ...((await controlPorts)[0] as object) });
Error.stackTraceLimit = 50;
outputs.capture();
connectDisplay(display);
connectTslabDisplay(display);
connectSweep((value) => pack(value, executor.scope));
Object.assign(globalThis, { [HOST_PROGRESS]: progress.watchRun.bind(progress) });
process.on("uncaughtException", reportStray);
process.on("unhandledRejection", reportStray);
process.on("SIGINT", interrupt);
controlThread.on("message", (event: unknown) => {
  if (event === "interrupt" && interrupts.take()) interrupt();
  if (event === "shutdown") shutDown();
});
process.on("exit", () => {
  // zeromq aborts the process if a thread ends with its sockets open.
  const closed = new Int32Array(new SharedArrayBuffer(4));
  controlThread.postMessage(closed);
  Atomics.wait(closed, 0, 0, 500);
  for (const socket of [iopub, shellSocket, stdin]) socket.close();
});

for await (const request of requests(shellSocket, connection, session)) shell.receive(request);
