import type { CompletionInfo, Diagnostic } from "tslab/dist/converter.js";
import { createConverter, noticeEdits, printQuickInfo } from "./tslab.js";

/** tslab's view of a notebook: it checks each cell against the declarations of those before it. */
export class TypeChecker {
  private readonly converter = createConverter();
  private declarations = "";

  /** The faults of a cell. If there are none, later cells see what it declares. */
  admit(source: string): Diagnostic[] {
    noticeEdits();
    const { diagnostics, declOutput = "" } = this.converter.convert(this.declarations, source);
    if (diagnostics.length === 0) this.declarations = declOutput;

    return diagnostics;
  }

  complete(source: string, offset: number): CompletionInfo {
    noticeEdits();
    return this.converter.complete(this.declarations, source, offset);
  }

  /** The type and documentation of the name at an offset. */
  describe(source: string, offset: number): string | undefined {
    noticeEdits();
    const info = this.converter.inspect(this.declarations, source, offset);
    return info && printQuickInfo(info);
  }
}
