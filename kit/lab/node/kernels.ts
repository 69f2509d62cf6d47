import { randomUUID } from "node:crypto";
import type { WebSocket } from "ws";
import { KERNEL_NAME } from "../../course/ipynb.js";
import { KernelProcess } from "../../kernel/node/kernel-process.js";
import { createMessage, type Channel, type Message } from "../../kernel/messages.js";
import { messageOf } from "../../system/text.js";
import { Clients } from "./clients.js";
import { HttpError } from "./http-error.js";

export interface KernelModel {
  id: string;
  name: string;
  last_activity: string;
  execution_state: string;
  connections: number;
}

/** A kernel as the page knows it: one id that outlasts restarts, and any number of sockets. */
export class LabKernel {
  readonly id: string = randomUUID();
  private process: KernelProcess;
  private state = "starting";
  private lastActivity = new Date();
  private readonly clients = new Clients();
  /** Who sent each request that has no reply yet. */
  private readonly askers = new Map<string, string>();
  private isStopped = false;

  constructor(private readonly folder: string) {
    this.process = this.launch();
  }

  get model(): KernelModel {
    const { id, state, lastActivity, clients } = this;
    return {
      id,
      name: KERNEL_NAME,
      last_activity: lastActivity.toISOString(),
      execution_state: state,
      connections: clients.count,
    };
  }

  /** Joins a socket that speaks Jupyter's JSON form of the messages. */
  connect(socket: WebSocket, client: string = randomUUID()): void {
    this.clients.join(client, socket);
    socket.on("message", (data: Buffer) => {
      const { process } = this;
      const message = parseRequest(data);
      if (!message) return;
      if (message.header.msg_type.endsWith("_request"))
        this.askers.set(message.header.msg_id, client);
      process.ready.then(
        () => process.send(message.channel, message),
        () => undefined,
      );
    });
  }

  interrupt(): Promise<void> {
    return this.process.interrupt();
  }

  async restart(): Promise<void> {
    const old = this.process;
    this.process = this.launch();
    await old.stop();
    await this.process.ready;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.process.stop();
    this.clients.close();
  }

  private launch(): KernelProcess {
    this.state = "starting";
    this.askers.clear();
    const process = new KernelProcess(this.folder);
    const isCurrent = (): boolean => this.process === process && !this.isStopped;
    process.on("message", (channel, message) => isCurrent() && this.forward(channel, message));
    process.ready
      .then(() => process.ended)
      .then(
        (cause) => {
          if (!isCurrent()) return;
          this.announce("restarting", `A kernel died: ${cause}. Starting a new one.`);
          this.process = this.launch();
        },
        // One that never got going would fail again, so it is left to the user.
        (error: unknown) => isCurrent() && this.announce("dead", messageOf(error)),
      );
    return process;
  }

  private announce(state: "restarting" | "dead", reason: string): void {
    console.error(reason);
    this.forward("iopub", createMessage(this.id, "status", { execution_state: state }));
  }

  private forward(channel: Channel, message: Message): void {
    const { header, parent_header, content } = message;
    this.lastActivity = new Date();
    if (header.msg_type === "status") this.state = String(content.execution_state);
    const text = JSON.stringify({
      ...message,
      channel,
      buffers: [],
      msg_id: header.msg_id,
      msg_type: header.msg_type,
    });
    if (channel === "iopub") return this.clients.send(text);
    const asker = this.askers.get(parent_header.msg_id ?? "");
    if (asker !== undefined) this.clients.send(text, asker);
    this.askers.delete(parent_header.msg_id ?? "");
  }
}

function parseRequest(data: Buffer): (Message & { channel: "shell" | "control" }) | undefined {
  try {
    const message = JSON.parse(data.toString()) as Message & { channel?: Channel };
    const { channel = "shell" } = message;
    const isRequest =
      typeof message.header.msg_type === "string" && (channel === "shell" || channel === "control");
    return isRequest ? { ...message, channel } : undefined;
  } catch {
    return undefined;
  }
}

/** All the kernels of one server. */
export class Kernels {
  private readonly running = new Map<string, LabKernel>();

  all(): LabKernel[] {
    return [...this.running.values()];
  }

  get(id: string): LabKernel {
    const kernel = this.running.get(id);
    if (!kernel) throw new HttpError(404, `There is no kernel ${id}.`);
    return kernel;
  }

  start(folder: string): LabKernel {
    const kernel = new LabKernel(folder);
    this.running.set(kernel.id, kernel);
    return kernel;
  }

  async stop(kernel: LabKernel): Promise<void> {
    this.running.delete(kernel.id);
    await kernel.stop();
  }
}
