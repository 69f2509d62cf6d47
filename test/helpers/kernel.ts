import { stripVTControlCharacters } from "node:util";
import { afterAll } from "vitest";
import { KernelProcess } from "../../dist/kit/kernel/node/kernel-process.js";

const kernels = [];
afterAll(() => Promise.all(kernels.map((kernel) => kernel.stop())));

/** A kernel, and `run`, which gives a cell's reply with its outputs sorted by kind. */
export function startKernel(folder) {
  const kernel = new KernelProcess(folder);
  kernels.push(kernel);

  async function run(code, { onMessage, ...fields } = {}) {
    const messages = [];
    const reply = await kernel.request("execute_request", { code, ...fields }, (message) => {
      messages.push(message);
      onMessage?.(message);
    });
    const of = (type) =>
      messages.filter(({ header }) => header.msg_type === type).map(({ content }) => content);
    return {
      ...reply,
      of,
      value: of("execute_result")[0]?.data["text/plain"],
      printed: of("stream")
        .map(({ text }) => text)
        .join(""),
      trace: stripVTControlCharacters(reply.traceback?.join("\n") ?? ""),
    };
  }

  return { kernel, run };
}
