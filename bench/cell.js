import { KernelProcess } from "../dist/kit/kernel/node/kernel-process.js";

/** A notebook's kernel. `run` takes a cell, and gives back the JSON that it prints. */
export function notebook() {
  const kernel = new KernelProcess(process.cwd());
  async function run(code) {
    let printed = "";
    const reply = await kernel.request("execute_request", { code }, ({ content }) => {
      printed += content.text ?? "";
    });
    if (reply.status !== "ok") throw new Error(reply.traceback.join("\n"));
    return printed && JSON.parse(printed);
  }
  return { run, stop: () => kernel.stop() };
}
