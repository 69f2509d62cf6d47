import { inspect, types } from "node:util";
import type { Diagnostic } from "tslab/dist/converter.js";
import { originOf } from "../../system/node/source-maps.js";
import type { Source } from "./transpile.js";

/** The content of an `error` message. */
export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

const MOST_PLACES = 6;

const red = (text: string): string => `\u001b[31m${text}\u001b[39m`;

/** A line of source under its address; `line` counts from 0. */
function quote(name: string, text: string, line: number): string[] {
  return [`  at ${name}, line ${line + 1}`, `      ${text.split(/\r?\n/)[line] ?? ""}`];
}

/** Anything can be thrown, and an error's fields can be anything too. */
function partsOf(thrown: unknown): string[] {
  const asText = (value: unknown): string => (typeof value === "string" ? value : inspect(value));
  try {
    if (!types.isNativeError(thrown) && !(thrown instanceof Error))
      return ["Error", asText(thrown), ""];
    return [thrown.name, thrown.message, thrown.stack].map(asText);
  } catch {
    return ["Error", "Something was thrown that cannot be shown.", ""];
  }
}

/** A thrown value, with the lines of the user's own cells and files that led to it. */
export function runtimeFailure(thrown: unknown, sources: ReadonlyMap<string, Source>): Failure {
  const [name, message, stack] = partsOf(thrown);
  const places = new Map<string, string[]>();
  for (const [, frame, row, column] of stack.matchAll(/^\s+at (.*):(\d+):(\d+)\)?$/gm)) {
    const file = [...sources.keys()].find(
      (each) => frame === each || frame.endsWith(`(${each}`) || frame === `async ${each}`,
    );
    const source = sources.get(file ?? "");
    const origin = source && originOf(source.map, row, column);
    if (file && origin) places.set(`${file}:${origin.line}`, quote(file, source.text, origin.line));
  }
  const trail = [...places.values()].slice(0, MOST_PLACES).flat();
  return {
    ename: name,
    evalue: message,
    traceback: [`${red(name)}: ${message}`, ...trail],
  };
}

/** What TypeScript found wrong with a cell, each fault underlined. */
export function compileFailure(diagnostics: Diagnostic[], cell: string, text: string): Failure {
  const traceback = diagnostics.flatMap(({ start, end, messageText, fileName }, index) => {
    // TypeScript gives the reasons for a fault as further diagnostics at the same place.
    if (diagnostics[index - 1]?.start === start) return [`  ${messageText}`];
    const heading = `${red("CompileError")}: ${messageText}`;
    if (fileName) return [heading, `  at ${fileName}, line ${start.line + 1}`];
    const width = end.line === start.line ? Math.max(1, end.character - start.character) : 1;
    return [
      heading,
      ...quote(cell, text, start.line),
      " ".repeat(6 + start.character) + red("~".repeat(width)),
    ];
  });
  return { ename: "CompileError", evalue: diagnostics[0].messageText, traceback };
}
