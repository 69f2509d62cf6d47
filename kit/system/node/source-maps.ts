import type { SourceMap, SourceMapping } from "node:module";

/** Where a stack frame's row and column were in the source. The line counts from 0. */
export function originOf(
  map: SourceMap,
  row: string,
  column: string,
): { file: string; line: number } | undefined {
  const entry = map.findEntry(Number(row) - 1, Number(column) - 1) as Partial<SourceMapping>;
  const { originalSource: file, originalLine: line } = entry;
  return file === undefined || line === undefined ? undefined : { file, line };
}
