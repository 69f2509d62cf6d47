import { KernelProcess } from "#kit/kernel/node/kernel-process.js";

/** A notebook's kernel. */
export class Notebook {
  private readonly kernel = new KernelProcess(process.cwd());

  /** Runs a cell, and returns what it prints. */
  async run(code: string): Promise<string> {
    let printed = "";
    const { status, traceback } = await this.kernel.request(
      "execute_request",
      { code },
      ({ content: { text } }) => (printed += typeof text === "string" ? text : ""),
    );
    if (status !== "ok") throw new Error([traceback].flat().join("\n"));
    return printed;
  }

  stop(): Promise<void> {
    return this.kernel.stop();
  }
}
