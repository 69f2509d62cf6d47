import { KERNEL_NAME, KERNELSPEC } from "../../course/ipynb.js";
import { built, versionOf } from "../../system/node/paths.js";
import { PROTOCOL_VERSION, type Content } from "../messages.js";

/**
 * Node's arguments for a kernel. Without the flag, interrupting a timer's callback aborts Node.
 * Installed kernels remember the path, so the build keeps a launcher there.
 */
export const KERNEL_ARGUMENTS: string[] = [
  "--no-force-async-hooks-checks",
  built("kit", "kernel", "main.js"),
];

/** The contents of `kernel.json`. */
export function kernelJson(): Content {
  return {
    argv: [process.execPath, ...KERNEL_ARGUMENTS, "{connection_file}"],
    display_name: KERNELSPEC.display_name,
    language: KERNELSPEC.language,
    interrupt_mode: "message",
    metadata: { debugger: false },
  };
}

/** The reply to `kernel_info_request`. */
export function kernelInfo(): Content {
  return {
    status: "ok",
    protocol_version: PROTOCOL_VERSION,
    implementation: KERNEL_NAME,
    implementation_version: versionOf("statphys"),
    language_info: {
      name: "typescript",
      version: versionOf("@tslab/typescript-for-tslab"),
      mimetype: "text/typescript",
      file_extension: ".ts",
      // JupyterLab reads `mode`; the classic notebook reads `name` and `typescript`.
      codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
    },
    banner: `statphys on tslab ${versionOf("tslab")} and Node ${process.version}`,
    help_links: [],
  };
}
