import type { CompletionInfo, Diagnostic } from "tslab/dist/converter.js";
import { InputError } from "../../../lib/core/errors.js";
import { messageOf } from "../../system/text.js";
import { createConverter, noticeEdits, printQuickInfo } from "./tslab.js";

/** tslab's view of a notebook: it checks each cell against the declarations of those before it. */
export class TypeChecker {
  private converter = createConverter();
  private declarations = "";

  /** The faults of a cell. If there are none, later cells see what it declares. */
  admit(source: string): Diagnostic[] {
    const { diagnostics, declOutput = "" } = this.ask(() =>
      this.converter.convert(this.declarations, source),
    );
    if (diagnostics.length === 0) this.declarations = declOutput;

    return diagnostics;
  }

  complete(source: string, offset: number): CompletionInfo {
    return this.ask(() => this.converter.complete(this.declarations, source, offset));
  }

  /** The type and documentation of the name at an offset. */
  describe(source: string, offset: number): string | undefined {
    const info = this.ask(() => this.converter.inspect(this.declarations, source, offset));
    return info && printQuickInfo(info);
  }

  /** Once TypeScript has thrown, as it does on code nested too deep, tslab refuses all further work. */
  private ask<T>(question: () => T): T {
    noticeEdits();
    try {
      return question();
    } catch (error) {
      this.converter.close();
      this.converter = createConverter();
      throw new InputError(
        `TypeScript could not read this cell: ${messageOf(error)}. Split up its longest expression.`,
      );
    }
  }
}
