import type * as TypeScript from "@tslab/typescript-for-tslab";
import { ts } from "./tslab.js";

export function parse(text: string): TypeScript.SourceFile {
  // Only in a module is `await` a keyword at the top level.
  const setExternalModuleIndicator = (file: TypeScript.SourceFile): void =>
    void Object.assign(file, { externalModuleIndicator: true });
  return ts.createSourceFile(
    "cell.ts",
    text,
    { languageVersion: ts.ScriptTarget.ES2022, setExternalModuleIndicator },
    true,
  );
}

/** Visits a node, and then all below it. */
export function walk(node: TypeScript.Node, visit: (node: TypeScript.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/** Changes to a text, by positions in the original. Make those of outer nodes first. */
export class Edits {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  wrap(node: TypeScript.Node, before: string, after = ""): void {
    this.edits.push({ start: node.getStart(), end: node.getStart(), text: before });
    this.edits.unshift({ start: node.end, end: node.end, text: after }); // inner ones close first
  }

  applyTo(original: string): string {
    let result = "";
    let done = 0;
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
      result += original.slice(done, start) + text;
      done = end;
    }
    return result + original.slice(done);
  }
}
