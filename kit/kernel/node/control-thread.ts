// Stays awake while a cell keeps the main thread busy: answers heartbeats, delivers interrupts,
// and ends the kernel when asked to or when whoever started it is gone.
import { Session } from "node:inspector/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { Reply, Router } from "zeromq";
import { exitWith } from "../../system/node/orphans.js";
import { Interrupts } from "../interrupts.js";
import { LOSSLESS, type Connection } from "./wire.js";
import { bind, requests } from "./sockets.js";
import { kernelInfo } from "./spec.js";

export interface ControlSetup {
  connection: Connection;
  session: string;
  memory: SharedArrayBuffer;
  /** The process that this kernel must not outlive. */
  owner?: number;
}

/** Time for a simulation to finish its step and stop by itself, in milliseconds. */
const GRACE = 400;

const { connection, session, memory, owner } = workerData as ControlSetup;
const interrupts = new Interrupts(memory);
const control = new Router(LOSSLESS);
const heartbeat = new Reply(LOSSLESS);
let isInterrupting = false;

/** Asks first. If the main thread is too busy to notice, V8 stops whatever it is running. */
async function interrupt(): Promise<void> {
  interrupts.request();
  parentPort?.postMessage("interrupt");
  if (isInterrupting) return;
  isInterrupting = true;
  for (let waited = 0; interrupts.isPending; await sleep(20)) {
    waited = interrupts.isShielded ? 0 : waited + 20;
    if (waited < GRACE) continue;
    waited = 0;
    // Unlike a signal, this also works on Windows and after an `await`.
    const inspector = new Session();
    inspector.connectToMainThread();
    const stopped = inspector.post("Runtime.terminateExecution");
    await Promise.race([stopped, sleep(GRACE)]).catch(() => undefined);
    inspector.disconnect();
    parentPort?.postMessage("interrupt");
  }
  isInterrupting = false;
}

async function serveControl(): Promise<void> {
  for await (const request of requests(control, connection, session)) {
    const { header, content } = request.message;
    if (header.msg_type === "kernel_info_request") request.reply(kernelInfo());
    if (header.msg_type === "interrupt_request") {
      void interrupt();
      request.reply({ status: "ok" });
    }
    if (header.msg_type === "shutdown_request") {
      request.reply({ status: "ok", restart: content.restart === true });
      parentPort?.postMessage("shutdown");
      setTimeout(() => process.kill(process.pid, "SIGKILL"), 1000);
    }
  }
}

async function echoHeartbeats(): Promise<void> {
  for await (const frames of heartbeat) await heartbeat.send(frames);
}

if (owner) exitWith(owner);
parentPort?.once("message", (closed: Int32Array) => {
  control.close();
  heartbeat.close();
  setImmediate(() => {
    Atomics.store(closed, 0, 1);
    Atomics.notify(closed, 0);
  });
});
parentPort?.postMessage({
  control_port: await bind(control, connection, "control"),
  hb_port: await bind(heartbeat, connection, "hb"),
});
void serveControl();
void echoHeartbeats();
