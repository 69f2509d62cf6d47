import { SourceMap, type SourceMapPayload } from "node:module";
import { ts } from "./tslab.js";

/** A cell or a file as its author wrote it, and the way back to it from the code that runs. */
export interface Source {
  text: string;
  map: SourceMap;
}

/** TypeScript to CommonJS, without checking types. Throws on bad syntax. */
export function transpile(text: string, name: string): { code: string; map: SourceMap } {
  const {
    outputText,
    sourceMapText,
    diagnostics = [],
  } = ts.transpileModule(text, {
    reportDiagnostics: true,
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
      sourceMap: true,
    },
  });
  for (const { file, start = 0, messageText } of diagnostics) {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    throw new SyntaxError(
      `${name}, line ${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  }
  const code = outputText.replace(/\/\/# sourceMappingURL=.*$/, "");
  return { code, map: new SourceMap(JSON.parse(sourceMapText ?? "") as SourceMapPayload) };
}
