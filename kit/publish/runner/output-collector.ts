import type { Output } from "../../course/ipynb.js";
import type { Message } from "../../kernel/messages.js";

/** Turns a kernel's messages into the outputs that a notebook file stores. */
export class OutputCollector {
  /** A later cell may update what an earlier one has shown. */
  private readonly displays = new Map<string, Output[]>();

  add(outputs: Output[], { header: { msg_type: output_type }, content }: Message): void {
    const {
      data,
      metadata = {},
      transient,
      name,
      text,
      execution_count,
      ename,
      evalue,
      traceback,
    } = content;
    const id = (transient as { display_id?: string } | undefined)?.display_id;
    const last = outputs.at(-1);
    switch (output_type) {
      case "stream":
        if (last?.output_type === "stream" && last.name === name)
          last.text = String(last.text) + String(text);
        else outputs.push({ output_type, name, text });
        break;
      case "display_data": {
        const output = { output_type, data, metadata } as Output;
        outputs.push(output);
        if (id) this.displays.set(id, [...(this.displays.get(id) ?? []), output]);
        break;
      }
      case "update_display_data":
        for (const output of this.displays.get(id ?? "") ?? [])
          Object.assign(output, { data, metadata });
        break;
      case "execute_result":
        outputs.push({ output_type, data, metadata, execution_count } as Output);
        break;
      case "error":
        outputs.push({ output_type, ename, evalue, traceback });
    }
  }
}
