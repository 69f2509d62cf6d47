import { spawn, type ChildProcess } from "node:child_process";
import { randomBytes, randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Dealer, Subscriber } from "zeromq";
import { createMessage, type Channel, type Content, type Message } from "../messages.js";
import { address, decode, encode, LOSSLESS, type Connection } from "./wire.js";
import { KERNEL_ARGUMENTS } from "./spec.js";

interface KernelEvents {
  message: [channel: Channel, message: Message];
}

/** A running kernel, seen from outside: the lab and `statphys run` both talk to one of these. */
export class KernelProcess extends EventEmitter<KernelEvents> {
  /** Settles once the kernel answers on every channel. Rejects if it dies before that. */
  readonly ready: Promise<void>;
  /** Settles when the process has ended, with the cause in words. */
  readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private readonly session = randomUUID();
  private readonly sockets = {
    shell: new Dealer({ ...LOSSLESS, linger: 0 }),
    control: new Dealer({ ...LOSSLESS, linger: 0 }),
    iopub: new Subscriber({ receiveHighWaterMark: 0, linger: 0 }),
  };
  private readonly connection: Connection = {
    transport: "tcp",
    ip: "127.0.0.1",
    key: randomBytes(32).toString("hex"),
    shell_port: 0,
    control_port: 0,
    iopub_port: 0,
    stdin_port: 0,
    hb_port: 0,
  };

  /** Starts a kernel whose relative imports and file names start from `folder`. */
  constructor(folder: string) {
    super();
    this.child = spawn(process.execPath, KERNEL_ARGUMENTS, {
      cwd: folder,
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.ended = this.causeOfEnd();
    const failure = this.ended.then((cause) =>
      Promise.reject(new Error(`The kernel did not start: ${cause}.`)),
    );
    this.ready = Promise.race([this.connect(), failure]);
    this.ready.catch(() => undefined); // those who await it see the error
  }

  /** Passes on a front end's message. Call it only when `ready`. */
  send(channel: "shell" | "control", message: Message): void {
    const socket = this.sockets[channel];
    if (!socket.closed) socket.send(encode(this.connection, message)).catch(() => undefined);
  }

  /** Sends a request, and returns its reply once all its output has gone to `onOutput`. */
  async request(
    type: string,
    content: Content,
    onOutput?: (message: Message) => void,
  ): Promise<Content> {
    await this.ready;
    const request = createMessage(this.session, type, content);
    return new Promise((resolve, reject) => {
      let reply: Content | undefined;
      let isIdle = false;
      const listen = (channel: Channel, message: Message): void => {
        if (message.parent_header.msg_id !== request.header.msg_id) return;
        if (channel === "shell") reply = message.content;
        else if (message.header.msg_type === "status")
          isIdle = message.content.execution_state === "idle";
        else onOutput?.(message);
        if (!reply || !isIdle) return;
        this.off("message", listen);
        resolve(reply);
      };
      this.on("message", listen);
      void this.ended.then((cause) => reject(new Error(`The kernel died: ${cause}.`)));
      this.send("shell", request);
    });
  }

  async interrupt(): Promise<void> {
    await this.ready;
    this.send("control", createMessage(this.session, "interrupt_request", {}));
  }

  /** Ends the kernel at once. It holds nothing that needs saving. */
  async stop(): Promise<void> {
    this.child.kill("SIGKILL");
    await this.ended;
  }

  private async causeOfEnd(): Promise<string> {
    let lastWords = "";
    this.child.stderr?.on(
      "data",
      (chunk: Buffer) => (lastWords = (lastWords + chunk.toString()).slice(-8000)),
    );
    const cause = await once(this.child, "exit").then(
      ([code, signal]) => (signal ? `it was ended by ${signal}` : `it exited with code ${code}`),
      (error: Error) => error.message,
    );
    for (const socket of Object.values(this.sockets)) socket.close();
    const reason = /^.*(Error:|out of memory).*$/m.exec(lastWords)?.[0].trim();
    return reason ? `${cause} (${reason})` : cause;
  }

  private async connect(): Promise<void> {
    this.child.send(this.connection, () => undefined);
    Object.assign(this.connection, (await once(this.child, "message"))[0]);
    this.sockets.iopub.subscribe();
    for (const channel of ["shell", "control", "iopub"] as const) {
      this.sockets[channel].connect(address(this.connection, channel));
      void this.listen(channel);
    }
    // A subscription takes a moment to reach the kernel, and what is published before is lost.
    let isSubscribed = false;
    const notice = (channel: Channel): boolean => (isSubscribed ||= channel === "iopub");
    this.on("message", notice);
    while (!isSubscribed && !this.sockets.shell.closed) {
      this.send("shell", createMessage(this.session, "kernel_info_request", {}));
      await sleep(25);
    }
    this.off("message", notice);
  }

  private async listen(channel: "shell" | "control" | "iopub"): Promise<void> {
    for await (const frames of this.sockets[channel]) {
      const received = decode(this.connection, frames);
      if (received) this.emit("message", channel, received.message);
    }
  }
}
